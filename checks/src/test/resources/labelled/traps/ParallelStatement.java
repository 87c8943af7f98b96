// kind: bug
// want: 3 true
// fix: exact
// about: parallel() is called as a statement between the uses
import java.util.List;
import java.util.stream.Stream;

public class ParallelStatement {
  static String sum(List<Integer> values) {
    Stream<Integer> s = values.stream();
    long n = s.count();
    s.parallel();
    Stream<Integer> doubled = s.map(i -> i * 2);
    return n + " " + doubled.isParallel();
  }

  public static String run() throws Exception {
    return sum(List.of(1, 2, 3));
  }
}

// kind: bug
// want: 1
// fix: exact
// about: the result of filter().toList() is dropped
import java.util.stream.Stream;

public class DiscardedFilter {
  static long adults(Stream<Integer> ages) {
    ages.filter(age -> age >= 18).toList();
    return ages.count();
  }

  public static String run() throws Exception {
    return String.valueOf(adults(Stream.of(3, 30)));
  }
}

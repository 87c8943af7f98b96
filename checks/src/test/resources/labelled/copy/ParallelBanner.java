// kind: clean
// want: 01234567
// about: a parallel pipeline is collected so that forEach is ordered and on one thread
import java.util.List;

public class ParallelBanner {
  static String banner(List<Integer> digits) {
    StringBuilder out = new StringBuilder();
    digits.parallelStream().map(d -> Integer.toString(d)).toList().forEach(out::append);
    return out.toString();
  }

  public static String run() throws Exception {
    return banner(List.of(0, 1, 2, 3, 4, 5, 6, 7));
  }
}

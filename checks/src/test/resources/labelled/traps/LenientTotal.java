// kind: bug
// want: 3:-1
// fix: exact
// about: count in a branch, parse errors caught around the later use
import java.util.stream.Stream;

public class LenientTotal {
  static String total(Stream<Integer> amounts, boolean verbose) {
    String prefix = "";
    if (verbose) {
      prefix = amounts.count() + ":";
    }
    try {
      return prefix + amounts.reduce(0, Integer::sum);
    } catch (NumberFormatException e) {
      return prefix + "-1";
    }
  }
  public static String run() throws Exception {
    return String.valueOf(total(Stream.of("1", "x", "3").map(Integer::parseInt), true));
  }
}

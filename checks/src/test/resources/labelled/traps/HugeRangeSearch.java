// kind: bug
// want: true true
// fix: exact
// about: a huge lazy range only searched
import java.util.*;
import java.util.stream.*;

public class HugeRangeSearch {
  public static String run() {
    return check(10_000_000_000L);
  }

  static String check(long bound) {
    LongStream squares =
        LongStream.range(1, bound)
            .map(n -> n * n);
    boolean a = squares.anyMatch(n -> n == 49);
    boolean b = squares.anyMatch(n -> n == 64);
    return a + " " + b;
  }
}

// kind: clean
// want: bad count
// fix: exact
// about: the argument is parsed when the Iterable is made
import java.util.*;
import java.util.stream.*;

public class EagerParseFailure {
  public static String run() {
    Iterable<Integer> pages;
    try {
      pages = pages("x");
    } catch (NumberFormatException e) {
      return "bad count";
    }
    int sum = 0;
    for (int p : pages) sum += p;
    return "" + sum;
  }

  static Iterable<Integer> pages(String count) {
    return IntStream.rangeClosed(1, Integer.parseInt(count)).boxed()::iterator;
  }
}

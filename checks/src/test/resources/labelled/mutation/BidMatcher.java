// kind: clean
// want: filled 7 [3, 9]
// about: a helper removes only when it returns true, and the caller then returns
import java.util.ArrayList;
import java.util.List;

public class BidMatcher {
  private final List<Integer> asks = new ArrayList<>(List.of(3, 7, 9));

  private boolean tryFill(Integer ask, int minimum) {
    if (ask < minimum) {
      return false;
    }
    asks.remove(ask);
    return true;
  }

  String match(int minimum) {
    for (Integer ask : asks) {
      if (tryFill(ask, minimum)) {
        return "filled " + ask;
      }
    }
    return "resting";
  }

  public static String run() throws Exception {
    BidMatcher book = new BidMatcher();
    return book.match(5) + " " + book.asks;
  }
}

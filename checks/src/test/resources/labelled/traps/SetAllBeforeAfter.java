// kind: bug
// want: 3->30
// fix: exact
// about: an array summed before and after setAll
import java.util.*;
import java.util.stream.*;

public class SetAllBeforeAfter {
  public static String run() {
    int[] prices = {1, 2};
    IntStream all = IntStream.of(prices);
    int before = all.sum();
    Arrays.setAll(prices, i -> prices[i] * 10);
    int after = all.sum();
    return before + "->" + after;
  }
}

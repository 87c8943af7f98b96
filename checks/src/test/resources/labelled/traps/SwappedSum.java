// kind: bug
// want: 6 [1, 2, 3]
// fix: exact
// about: the sides of += are swapped
import java.util.*;

public class SwappedSum {
  public static String run() {
    List<Integer> prices = new ArrayList<>(List.of(1, 2, 3));
    int total = 0;
    for (int price : prices) price += total;
    return total + " " + prices;
  }
}

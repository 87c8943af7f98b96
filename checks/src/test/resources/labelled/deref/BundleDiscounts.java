// kind: clean
// want: 8
// about: the iterated list is itself the key of a bundle map inside its own loop
import java.util.List;
import java.util.Map;

public class BundleDiscounts {
  static int price(List<String> basket, Map<String, Integer> unit, Map<List<String>, Integer> rebate) {
    int total = 0;
    for (String item : basket) {
      total += unit.getOrDefault(item, 0) - rebate.getOrDefault(basket, 0);
    }
    return total;
  }

  public static String run() throws Exception {
    List<String> basket = List.of("tea", "bun");
    return "" + price(basket, Map.of("tea", 6, "bun", 4), Map.of(basket, 1));
  }
}

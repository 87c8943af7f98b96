// kind: bug
// want: {nut=2}
// fix: exact
// about: computeIfPresent on the visited key returns null and so removes it
import java.util.Map;
import java.util.TreeMap;

public class StockCountdown {
  static void takeOneOfEach(Map<String, Integer> stock) {
    for (String part : stock.keySet()) {
      stock.computeIfPresent(part, (key, left) -> left > 1 ? left - 1 : null);
    }
  }

  public static String run() throws Exception {
    Map<String, Integer> stock = new TreeMap<>(Map.of("bolt", 1, "nut", 3, "washer", 1));
    takeOneOfEach(stock);
    return stock.toString();
  }
}

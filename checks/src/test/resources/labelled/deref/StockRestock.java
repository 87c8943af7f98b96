// kind: clean
// want: {nuts=7}
// about: a merge lambda inside a loop returns the value of its compound assignment
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class StockRestock {
  static Map<String, Integer> totals(List<Map.Entry<String, Integer>> deliveries) {
    Map<String, Integer> totals = new TreeMap<>();
    for (var delivery : deliveries) {
      totals.merge(delivery.getKey(), delivery.getValue(), (held, extra) -> held += extra);
    }
    return totals;
  }

  public static String run() throws Exception {
    return totals(List.of(Map.entry("nuts", 3), Map.entry("nuts", 4))).toString();
  }
}

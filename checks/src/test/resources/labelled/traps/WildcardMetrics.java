// kind: waste
// want: 3.0
// fix: exact
// about: the copy takes the wildcard off the entries
import java.util.LinkedHashMap;
import java.util.Map;

public class WildcardMetrics {
  static double total(Map<String, ? extends Number> metrics) {
    double sum = 0;
    Map<String, Number> copy = new LinkedHashMap<>(metrics);
    for (Map.Entry<String, Number> e : copy.entrySet()) {
      sum += e.getValue().doubleValue();
    }
    return sum;
  }
  public static String run() throws Exception {
    return "" + total(Map.of("a", 1, "b", 2));
  }
}

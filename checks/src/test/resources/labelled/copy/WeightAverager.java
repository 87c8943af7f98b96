// kind: waste
// want: 2.5
// fix: exact
// about: a wildcard collection is copied for a private helper that reads it once
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

public class WeightAverager {
  private static double sum(Iterable<? extends Number> values) {
    double total = 0;
    for (Number value : values) {
      total += value.doubleValue();
    }
    return total;
  }

  private final Map<String, Integer> weights = new HashMap<>();

  double mean() {
    return weights.isEmpty() ? 0 : sum(new ArrayList<>(weights.values())) / weights.size();
  }

  public static String run() throws Exception {
    WeightAverager pool = new WeightAverager();
    pool.weights.put("a", 2);
    pool.weights.put("b", 3);
    return String.valueOf(pool.mean());
  }
}

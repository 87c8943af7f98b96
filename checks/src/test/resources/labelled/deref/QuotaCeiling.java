// kind: bug
// want: {a=10, b=4}
// fix: exact
// about: a lost write over the values() of a map reads a parameter and needs a fresh key name
import java.util.Map;
import java.util.TreeMap;

public class QuotaCeiling {
  static void scale(Map<String, Integer> quotas, double factor) {
    for (Integer quota : quotas.values()) {
      quota = (int) Math.round(quota * factor);
    }
  }

  public static String run() throws Exception {
    Map<String, Integer> quotas = new TreeMap<>(Map.of("a", 5, "b", 2));
    scale(quotas, 2.0);
    return quotas.toString();
  }
}

// kind: bug
// want: {a.y=1, a.z=2, b.x=0}
// fix: exact
// about: a private helper is given a filtered map, whose iterator cannot remove
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.TreeMap;

public class TenantView {
  private static void dropZeros(Map<String, Integer> counters) {
    for (String key : counters.keySet()) {
      if (counters.get(key) == 0) {
        counters.remove(key);
      }
    }
  }
  static void cleanTenant(Map<String, Integer> all, String tenant) {
    dropZeros(Maps.filterKeys(all, k -> k.startsWith(tenant)));
  }
  public static String run() throws Exception {
    Map<String, Integer> m = new TreeMap<>(Map.of("a.x", 0, "a.y", 1, "a.z", 2, "b.x", 0));
    cleanTenant(m, "a.");
    return m.toString();
  }
}

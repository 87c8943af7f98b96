// kind: bug
// want: a=1 [a, b, c]
// fix: exact
// about: a report reads some keys of an access-ordered map; arguable
import java.util.LinkedHashMap;
import java.util.Map;

public class LruReport {
  private final Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true);
  String describe(String prefix) {
    StringBuilder out = new StringBuilder();
    for (String key : cache.keySet()) {
      if (key.startsWith(prefix)) {
        out.append(key).append('=').append(cache.get(key));
      }
    }
    return out.toString();
  }
  public static String run() throws Exception {
    LruReport r = new LruReport();
    r.cache.put("a", 1);
    r.cache.put("b", 2);
    r.cache.put("c", 3);
    return r.describe("a") + " " + r.cache.keySet();
  }
}

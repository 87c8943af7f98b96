// kind: bug
// want: {c=3, d=4}
// fix: exact
// about: eviction runs until the size fits, and the size test reads the map being changed
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

public class CacheTrimOldest {
  static void trim(LinkedHashMap<String, Integer> cache, int max) {
    for (String key : cache.keySet()) {
      if (cache.size() > max) {
        cache.remove(key);
      }
    }
  }

  public static String run() throws Exception {
    LinkedHashMap<String, Integer> cache =
        new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3, "d", 4)));
    trim(cache, 2);
    return cache.toString();
  }
}

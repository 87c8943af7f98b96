// kind: bug
// want: 1 [a, b, c]
// fix: exact
// about: a report reads some keys of an LRU map
import java.util.*;

public class AccessOrderSomeReads {
  public static String run() {
    Map<String, Integer> lru = new LinkedHashMap<>(16, 0.75f, true);
    lru.put("a", 1); lru.put("b", 2); lru.put("c", 3);
    int sum = 0;
    for (String key : lru.keySet()) {
      if (key.startsWith("a")) sum += lru.get(key);
    }
    return sum + " " + lru.keySet();
  }
}

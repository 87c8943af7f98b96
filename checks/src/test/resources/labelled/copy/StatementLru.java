// kind: clean
// want: 5
// about: get reorders an access-ordered subclass, so its keys must be copied
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

public class StatementLru {
  private static final class Lru<K, V> extends LinkedHashMap<K, V> {
    Lru() {
      super(8, 0.75f, true);
    }
  }

  private final Map<String, Integer> uses = new Lru<>();

  int totalUses() {
    int total = 0;
    for (String sql : new ArrayList<>(uses.keySet())) {
      total += uses.get(sql);
    }
    return total;
  }

  public static String run() throws Exception {
    StatementLru cache = new StatementLru();
    cache.uses.put("select", 3);
    cache.uses.put("update", 2);
    return "" + cache.totalUses();
  }
}

// kind: clean
// want: [b]
// about: entries are looked up in another map's entry set
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class EntrySetDelta {
  static <K, V> List<K> changedKeys(Map<K, V> now, Map<? extends K, ? extends V> before) {
    List<K> changed = new ArrayList<>();
    Set<? extends Map.Entry<? extends K, ? extends V>> old = before.entrySet();
    for (Map.Entry<K, V> entry : now.entrySet()) {
      if (!old.contains(entry)) {
        changed.add(entry.getKey());
      }
    }
    return changed;
  }

  public static String run() throws Exception {
    Map<String, Integer> now = new TreeMap<>(Map.of("a", 1, "b", 3));
    return changedKeys(now, new HashMap<>(Map.of("a", 1, "b", 2))).toString();
  }
}

// kind: bug
// want: [rent]
// fix: exact
// about: an entry's Long value is compared by != with a lookup in another map that may miss
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class LedgerReconcile {
  static List<String> changed(Map<String, Long> now, Map<String, Long> before) {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, Long> e : now.entrySet()) {
      if (before.get(e.getKey()) != e.getValue()) {
        changed.add(e.getKey());
      }
    }
    return changed;
  }

  public static String run() throws Exception {
    return changed(new TreeMap<>(Map.of("gas", 9000L, "rent", 70000L)), Map.of("gas", 9000L)).toString();
  }
}

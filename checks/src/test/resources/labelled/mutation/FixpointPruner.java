// kind: clean
// want: [a]
// about: an outer do-while repeats a for-each that breaks after each removal
import java.util.Map;
import java.util.TreeMap;

public class FixpointPruner {
  static void prune(Map<String, String> parents) {
    boolean changed;
    do {
      changed = false;
      for (var link : parents.entrySet()) {
        if (!link.getValue().isEmpty() && !parents.containsKey(link.getValue())) {
          parents.remove(link.getKey());
          changed = true;
          break;
        }
      }
    } while (changed);
  }

  public static String run() throws Exception {
    Map<String, String> parents = new TreeMap<>(Map.of("a", "", "b", "c", "c", "z"));
    prune(parents);
    return parents.keySet().toString();
  }
}

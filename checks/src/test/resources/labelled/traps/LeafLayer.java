// kind: bug
// want: {b=c, c=root}
// fix: exact
// about: removes the current leaves only; the test reads the live map
import java.util.Map;
import java.util.TreeMap;

public class LeafLayer {
  static void pruneOneLayerOfLeaves(Map<String, String> parentOf) {
    for (String node : parentOf.keySet()) {
      if (!parentOf.containsValue(node)) {
        parentOf.remove(node);
      }
    }
  }
  public static String run() throws Exception {
    Map<String, String> m = new TreeMap<>(Map.of("a", "b", "b", "c", "c", "root"));
    pruneOneLayerOfLeaves(m);
    return m.toString();
  }
}

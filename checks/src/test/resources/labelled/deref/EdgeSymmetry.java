// kind: clean
// want: [a]
// about: a swapped entry is looked up in a set of entries used as pairs
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class EdgeSymmetry {
  static List<String> oneWay(Set<Map.Entry<String, String>> edges) {
    List<String> sources = new ArrayList<>();
    for (Map.Entry<String, String> edge : edges) {
      if (!edges.contains(Map.entry(edge.getValue(), edge.getKey()))) {
        sources.add(edge.getKey());
      }
    }
    return sources;
  }

  public static String run() throws Exception {
    return oneWay(Set.of(Map.entry("a", "b"), Map.entry("c", "d"), Map.entry("d", "c"))).toString();
  }
}

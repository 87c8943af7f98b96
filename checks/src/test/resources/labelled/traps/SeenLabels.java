// kind: bug
// want: 1
// fix: exact
// about: the set holds labels that are built from both parts through locals
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class SeenLabels {
  public static String run() throws Exception {
    List<Map.Entry<String, Integer>> events = List.of(Map.entry("a", 1), Map.entry("a", 1));
    Set<String> seen = new HashSet<>();
    int fresh = 0;
    for (Map.Entry<String, Integer> e : events) {
      String name = e.getKey();
      int version = e.getValue();
      String label = name + ":" + version;
      if (!seen.contains(e)) {
        fresh++;
        seen.add(label);
      }
    }
    return "" + fresh;
  }
}

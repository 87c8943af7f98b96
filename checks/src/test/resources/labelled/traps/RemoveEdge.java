// kind: bug
// want: [a]
// fix: exact
// about: the edge is removed, not its target
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class RemoveEdge {
  public static String run() {
    Set<String> roots = new TreeSet<>(List.of("a", "b", "c"));
    List<List<String>> edges = List.of(List.of("a", "b"), List.of("b", "c"));
    for (List<String> edge : edges) {
      String child = edge.get(1);
      roots.remove(edge);
    }
    return roots.toString();
  }
}

// kind: bug
// want: {a=[b], b=[]}
// fix: exact
// about: the same map lookup gives the set that is visited and the set that is changed
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class FollowerGraph {
  private final Map<String, Set<String>> follows = new TreeMap<>();

  void unfollowDeleted(String user) {
    for (String other : follows.get(user)) {
      if (!follows.containsKey(other)) {
        follows.get(user).remove(other);
      }
    }
  }

  public static String run() throws Exception {
    FollowerGraph graph = new FollowerGraph();
    graph.follows.put("a", new LinkedHashSet<>(List.of("gone", "b", "lost")));
    graph.follows.put("b", new HashSet<>());
    graph.unfollowDeleted("a");
    return graph.follows.toString();
  }
}

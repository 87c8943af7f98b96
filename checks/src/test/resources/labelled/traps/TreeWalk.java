// kind: bug
// want: [root, a, a1, b]
// fix: exact
// about: children are inserted next, to be visited
import java.util.*;

public class TreeWalk {
  public static String run() {
    Map<String, List<String>> kids = Map.of("root", List.of("a", "b"), "a", List.of("a1"));
    List<String> order = new LinkedList<>(List.of("root"));
    ListIterator<String> it = order.listIterator();
    while (it.hasNext()) {
      String node = it.next();
      order.addAll(it.nextIndex(), kids.getOrDefault(node, List.of()));
    }
    return order.toString();
  }
}

// kind: bug
// want: [b, c]
// fix: exact
// about: the list is removed, not the current element
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

public class RemoveInIteratorLoop {
  public static String run() {
    Set<String> active = new TreeSet<>(List.of("a", "b", "c"));
    List<String> users = List.of("a", "b");
    Map<String, Integer> idle = Map.of("a", 90, "b", 1);
    for (int i = users.size() - 1; i >= 0; i--) {
      if (idle.get(users.get(i)) > 60) active.remove(users);
    }
    return active.toString();
  }
}

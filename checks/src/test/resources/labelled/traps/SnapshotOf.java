// kind: bug
// want: 2 3
// fix: exact
// about: List.of where List.copyOf was meant
import java.util.*;

public class SnapshotOf {
  public static String run() {
    List<String> names = new ArrayList<>(List.of("a", "b"));
    var before = List.of(names);
    names.add("c");
    return before.size() + " " + names.size();
  }
}

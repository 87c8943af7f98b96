// kind: bug
// want: []
// fix: exact
// about: List.of as a copy for removing
import java.util.*;

public class LoopOverOf {
  public static String run() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    for (var name : List.of(names)) {
      names.remove(name);
    }
    return names.toString();
  }
}

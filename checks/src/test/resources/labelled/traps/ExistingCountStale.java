// kind: bug
// want: [c, a, b]
// fix: exact
// about: only the old entries are to be checked
import java.util.*;

public class ExistingCountStale {
  public static String run() {
    List<String> recent = new ArrayList<>(List.of("a", "b", "c"));
    List<String> opened = List.of("a", "b");
    int existing = recent.size();
    recent.addAll(opened);
    for (int i = 0; i < existing; i++) {
      if (opened.contains(recent.get(i))) {
        recent.remove(i);
      }
    }
    return recent.toString();
  }
}

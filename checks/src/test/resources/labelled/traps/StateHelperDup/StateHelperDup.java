// kind: bug
// want: [a, b]
// fix: exact
// about: a helper drops repeats; the seen test is in another file
import java.util.*;

public class StateHelperDup {
  private static final List<String> xs = new ArrayList<>(List.of("a", "b", "a", "b", "a"));

  private static void drop(String s) {
    xs.remove(s);
  }

  public static String run() {
    DupFilter filter = new DupFilter();
    for (String s : xs) if (filter.isRepeat(s)) drop(s);
    return xs.toString();
  }
}

// kind: bug
// want: [A, b, c, z]
// fix: exact
// about: the sublist is written through a holder
import java.util.*;

public class TopInHolder {
  record Window(List<String> rows) { void upper() { rows.set(0, rows.get(0).toUpperCase()); } }

  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a","b","c")); List<String> top = l.subList(0, 2); l.add("z"); if (!top.isEmpty()) { new Window(top).upper(); } return l.toString();
  }
}

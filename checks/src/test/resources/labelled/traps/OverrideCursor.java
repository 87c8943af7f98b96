// kind: bug
// want: 2 ab
// fix: exact
// about: the iterator is replaced between the passes on one path only
import java.util.Iterator;
import java.util.List;

public class OverrideCursor {
  static String render(List<String> rows, List<String> override) {
    Iterator<String> it = rows.iterator();
    int n = 0;
    while (it.hasNext()) {
      n += it.next().length();
    }
    if (override != null) {
      it = override.iterator();
    }
    StringBuilder out = new StringBuilder();
    while (it.hasNext()) {
      out.append(it.next());
    }
    return n + " " + out;
  }

  public static String run() throws Exception {
    return String.valueOf(render(List.of("a", "b"), null));
  }
}

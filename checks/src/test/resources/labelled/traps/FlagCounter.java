// kind: bug
// want: 2
// fix: exact
// about: double next whose cast is the whole condition of an if
import java.util.Iterator;
import java.util.List;

public class FlagCounter {
  static int enabled(List<Object> values) {
    int n = 0;
    Iterator<Object> it = values.iterator();
    while (it.hasNext()) {
      if (it.next() instanceof Boolean) {
        if ((Boolean) it.next()) {
          n++;
        }
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + enabled(List.of(true, "x", false, true));
  }
}

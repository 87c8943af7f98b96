// kind: bug
// want: [/a, /b]
// fix: open
// about: an inner iterator removes while an outer iterator over the same list is live
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class PrefixDeduper {
  static void dropNested(List<String> roots) {
    Iterator<String> outer = roots.iterator();
    while (outer.hasNext()) {
      String root = outer.next();
      Iterator<String> inner = roots.iterator();
      while (inner.hasNext()) {
        if (inner.next().startsWith(root + "/")) {
          inner.remove();
        }
      }
    }
  }

  public static String run() throws Exception {
    List<String> roots = new ArrayList<String>(Arrays.asList("/a", "/a/x", "/b", "/b/y"));
    dropNested(roots);
    return roots.toString();
  }
}

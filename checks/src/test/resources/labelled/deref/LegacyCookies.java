// kind: bug
// want: true
// fix: exact
// about: an iterator that is never advanced elsewhere is compared instead of its next element
import java.util.Iterator;
import java.util.List;

public class LegacyCookies {
  static boolean hasSession(List<String> cookies) {
    int budget = 10;
    Iterator<String> it = cookies.iterator();
    while (it.hasNext() && budget-- > 0) {
      if ("session".equals(it)) {
        return true;
      }
    }
    return false;
  }

  public static String run() throws Exception {
    return "" + hasSession(List.of("theme", "session"));
  }
}

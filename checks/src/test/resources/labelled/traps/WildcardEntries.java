// kind: bug
// want: {b=x, c=y}
// fix: exact
// about: wildcard entry with an instanceof pattern
import java.util.Map;
import java.util.TreeMap;

public class WildcardEntries {
  static void tidy(Map<String, String> m) {
    for (Map.Entry<String, ?> e : m.entrySet()) {
      if (e.getValue() instanceof String text && text.isEmpty()) {
        m.remove(e.getKey());
      }
    }
  }
  public static String run() throws Exception {
    Map<String, String> m = new TreeMap<>(Map.of("a", "", "b", "x", "c", "y"));
    tidy(m);
    return m.toString();
  }
}

// kind: bug
// want: [sid]
// fix: exact
// about: the removal sits in the catch block of a parse attempt
import java.util.Map;
import java.util.TreeMap;

public class CookieJarSweep {
  static void dropMalformed(Map<String, String> expiries) {
    for (Map.Entry<String, String> cookie : expiries.entrySet()) {
      try {
        Long.parseLong(cookie.getValue());
      } catch (NumberFormatException e) {
        expiries.remove(cookie.getKey());
      }
    }
  }

  public static String run() throws Exception {
    Map<String, String> jar = new TreeMap<>(Map.of("ab", "never", "sid", "99", "track", ""));
    dropMalformed(jar);
    return jar.keySet().toString();
  }
}

// kind: bug
// want: {3=c}
// fix: exact
// about: a parsed int is removed from a map keyed by Long in a loop
import java.util.HashMap;
import java.util.Map;

public class SessionEviction {
  static void evict(Map<Long, String> sessions, String ids) {
    for (String id : ids.split(",")) {
      int number = Integer.parseInt(id);
      sessions.remove(number);
    }
  }

  public static String run() throws Exception {
    Map<Long, String> sessions = new HashMap<>(Map.of(1L, "a", 2L, "b", 3L, "c"));
    evict(sessions, "1,2");
    return sessions.toString();
  }
}

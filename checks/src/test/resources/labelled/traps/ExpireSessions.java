// kind: bug
// want: {b=5, d=7}
// fix: exact
// about: a helper removes an entry from the map that its caller walks
import java.util.LinkedHashMap;
import java.util.Map;

public class ExpireSessions {
  private final Map<String, Integer> sessions = new LinkedHashMap<>();
  private void drop(Map.Entry<String, Integer> session) {
    sessions.remove(session);
  }
  void sweep() {
    for (Map.Entry<String, Integer> session : sessions.entrySet()) {
      if (session.getValue() == 0) {
        drop(session);
      }
    }
  }
  public static String run() throws Exception {
    ExpireSessions all = new ExpireSessions();
    all.sessions.put("a", 0);
    all.sessions.put("b", 5);
    all.sessions.put("c", 0);
    all.sessions.put("d", 7);
    all.sweep();
    return "" + all.sessions;
  }
}

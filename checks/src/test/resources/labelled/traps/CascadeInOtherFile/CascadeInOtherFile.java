// kind: bug
// want: [a, c]
// fix: exact
// about: closing a session in another file removes its partner too
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class CascadeInOtherFile {
  private final Set<String> sessions = new LinkedHashSet<>(List.of("a", "b", "c", "d"));
  private final List<String> closed = new ArrayList<>();
  void closeAll() {
    for (String id : sessions) {
      sessions.remove(id);
      closed.add(id);
      Partners.dropPartner(sessions, id);
    }
  }
  public static String run() throws Exception {
    CascadeInOtherFile c = new CascadeInOtherFile();
    c.closeAll();
    return c.closed.toString();
  }
}

// kind: bug
// want: 0 [a, b, c]
// fix: exact
// about: try-with-resources closes an inner object that removes itself from the map being visited
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

public class DockSessions {
  private final Map<String, Session> open = new LinkedHashMap<>();
  private final List<String> flushed = new ArrayList<>();

  final class Session implements AutoCloseable {
    final String id;

    Session(String id) {
      this.id = id;
      open.put(id, this);
    }

    @Override
    public void close() {
      DockSessions.this.open.remove(id);
    }
  }

  void shutdown() {
    for (Session session : open.values()) {
      try (session) {
        flushed.add(session.id);
      }
    }
  }

  public static String run() throws Exception {
    var dock = new DockSessions();
    for (String id : List.of("a", "b", "c")) {
      dock.new Session(id);
    }
    dock.shutdown();
    return dock.open.size() + " " + dock.flushed;
  }
}

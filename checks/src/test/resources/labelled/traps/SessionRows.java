// kind: bug
// want: [r1, r2] 2
// fix: exact
// about: the rows can be read only while the session is open
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class SessionRows {
  static class Session implements AutoCloseable {
    static boolean open;
    Session() { open = true; }
    public void close() { open = false; }
    static String load(int id) {
      if (!open) throw new IllegalStateException("no session");
      return "r" + id;
    }
  }
  static String export(Stream<String> rows) {
    List<String> out = new ArrayList<>();
    try (Session session = new Session()) {
      rows.forEach(out::add);
    }
    return out + " " + rows.count();
  }
  public static String run() throws Exception {
    return export(Stream.of(1, 2).map(Session::load));
  }
}

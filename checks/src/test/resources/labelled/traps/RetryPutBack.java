// kind: bug
// want: {x=}
// fix: exact
// about: the entry is removed, and put back if sending fails
import java.util.Map;
import java.util.TreeMap;

public class RetryPutBack {
  static void send(String body) {
    if (body.isEmpty()) {
      throw new IllegalStateException();
    }
  }
  static void flush(Map<String, String> outbox) {
    for (String id : outbox.keySet()) {
      String body = outbox.get(id);
      try {
        outbox.remove(id);
        send(body);
      } catch (IllegalStateException e) {
        outbox.put(id, body);
      }
    }
  }
  public static String run() throws Exception {
    Map<String, String> m = new TreeMap<>(Map.of("a", "1", "x", "", "z", "2"));
    flush(m);
    return m.toString();
  }
}

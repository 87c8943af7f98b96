// kind: bug
// want: [bad, c] [a, b]
// fix: exact
// about: a send fails midway; what was sent must be gone
import java.util.*;

public class Outbox {
  private static final List<String> sent = new ArrayList<>();

  private static boolean send(String mail) {
    if (mail.equals("bad")) throw new IllegalStateException("offline");
    return sent.add(mail);
  }

  public static String run() {
    List<String> outbox = new ArrayList<>(List.of("a", "b", "bad", "c"));
    try {
      for (String mail : outbox) {
        if (send(mail)) {
          outbox.remove(mail);
        }
      }
    } catch (IllegalStateException offline) {
      // The rest is retried later.
    }
    return outbox + " " + sent;
  }
}

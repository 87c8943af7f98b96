// kind: bug
// want: [m2] sent=[m1, m3]
// fix: exact
// about: the removal is in a finally block of the loop body
import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;

public class OutboxRelay {
  private final Deque<String> outbox = new LinkedList<>();
  private final List<String> sent = new ArrayList<>();

  private void transmit(String message) throws IOException {
    if (message.equals("m2")) throw new IOException("refused");
    sent.add(message);
  }

  void flush() {
    for (String message : outbox) {
      boolean delivered = false;
      try {
        transmit(message);
        delivered = true;
      } catch (IOException e) {
        continue;
      } finally {
        if (delivered) outbox.remove(message);
      }
    }
  }

  public static String run() throws Exception {
    OutboxRelay relay = new OutboxRelay();
    relay.outbox.addAll(List.of("m1", "m2", "m3"));
    relay.flush();
    return relay.outbox + " sent=" + relay.sent;
  }
}

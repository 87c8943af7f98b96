// kind: clean
// want: [hello, pong]
// fix: exact
// about: a live iterator gets new messages after a request
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

public class LiveInbox {
  static List<String> talk(Iterator<String> inbox, Consumer<String> send) {
    List<String> seen = new ArrayList<>();
    while (inbox.hasNext()) seen.add(inbox.next());
    send.accept("ping");
    while (inbox.hasNext()) seen.add(inbox.next());
    return seen;
  }
  public static String run() throws Exception {
    Channel c = new Channel(); return talk(c.inbox(), c::send).toString();
  }
}

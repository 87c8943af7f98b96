// kind: bug
// want: 2 [a, b]
// fix: exact
// about: the snapshot is taken in a synchronized block and the list is cleared afterwards
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OutboxFlush {
  static final List<String> outbox = new ArrayList<>();
  static String flush() {
    Iterator<String> it;
    synchronized (outbox) {
      it = List.copyOf(outbox).iterator();
    }
    List<String> sent = new ArrayList<>();
    while (it.hasNext()) {
      String mail = it.next();
      sent.add(mail);
      outbox.remove(mail);
    }
    int count = 0;
    while (it.hasNext()) {
      it.next();
      count++;
    }
    return count + " " + sent;
  }
  public static String run() throws Exception {
    outbox.addAll(List.of("a", "b")); return flush();
  }
}

// kind: clean
// want: a+b 0
// about: a hand-written drain loop also removes each element from its source
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OutboxFlush {
  static String flush(List<String> outbox) {
    List<String> batch = new ArrayList<>();
    Iterator<String> it = outbox.iterator();
    while (it.hasNext()) {
      batch.add(it.next());
      it.remove();
    }
    return String.join("+", batch);
  }

  public static String run() throws Exception {
    List<String> outbox = new ArrayList<>(List.of("a", "b"));
    return flush(outbox) + " " + outbox.size();
  }
}

// kind: bug
// want: [4]
// fix: exact
// about: remove is given a whole list of acknowledged ids
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

public class AckWindow {
  private final Set<Long> inFlight = new TreeSet<>();

  record Ack(String consumer, List<Long> ids) {}

  void settle(Queue<Ack> acks) {
    for (Ack ack : acks) {
      inFlight.remove(ack.ids());
    }
  }

  public static String run() throws Exception {
    AckWindow window = new AckWindow();
    window.inFlight.addAll(List.of(1L, 2L, 3L, 4L));
    Queue<Ack> acks = new ArrayDeque<>();
    acks.add(new Ack("c1", List.of(1L, 2L)));
    acks.add(new Ack("c2", List.of(3L)));
    window.settle(acks);
    return window.inFlight.toString();
  }
}

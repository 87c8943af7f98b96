// kind: bug
// want: [b, c]
// fix: exact
// about: the queue is removed, not the polled element
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class RemoveInWhile {
  public static String run() {
    Set<String> pending = new TreeSet<>(List.of("a", "b", "c"));
    Deque<String> finished = new ArrayDeque<>(List.of("a"));
    while (!finished.isEmpty()) {
      String job = finished.poll();
      pending.remove(finished);
    }
    return pending.toString();
  }
}

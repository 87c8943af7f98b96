// kind: bug
// want: 2 ab
// fix: exact
// about: consuming iterable
import java.util.*;
import com.google.common.collect.*;

public class ConsumingQueue {
  public static String run() {
    Deque<String> queue = new ArrayDeque<>(List.of("a", "b"));
    Iterable<String> draining = Iterables.consumingIterable(queue);
    Iterator<String> it = draining.iterator();
    int n = Iterators.size(it);
    String all = "";
    while (it.hasNext()) all += it.next();
    return n + " " + all;
  }
}

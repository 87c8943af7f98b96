// kind: bug
// want: [c]
// fix: exact
// about: remove() in the last n elements
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class RecentTail {
  static List<String> recent(List<String> log, int n) {
    Iterator<String> it = log.listIterator(log.size() - n);
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        it.remove();
      }
    }
    List<String> out = new ArrayList<>();
    it.forEachRemaining(out::add);
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(recent(new ArrayList<>(List.of("a", "b", "c", "")), 2));
  }
}

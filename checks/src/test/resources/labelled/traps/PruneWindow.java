// kind: bug
// want: [a, b]
// fix: exact
// about: the first pass removes from a subList
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PruneWindow {
  static List<String> head(List<String> queue, int n) {
    Iterator<String> it = queue.subList(0, n).iterator();
    while (it.hasNext()) {
      if (it.next().isBlank()) {
        it.remove();
      }
    }
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next());
    }
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(head(new ArrayList<>(List.of("a", " ", "b", "c")), 3));
  }
}

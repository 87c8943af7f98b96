// kind: clean
// want: [A, B]
// fix: exact
// about: a flag drains; the general loop then has nothing to do
import java.util.*;

public class FastPathFallThrough {
  public static String run() {
    return render(List.of("a", "b"), true).toString();
  }

  static List<String> render(List<String> words, boolean shout) {
    List<String> out = new ArrayList<>();
    Iterator<String> it = words.iterator();
    if (shout) {
      while (it.hasNext()) out.add(it.next().toUpperCase());
    }
    // whatever is left goes out as it is
    it.forEachRemaining(out::add);
    return out;
  }
}

// kind: bug
// want: [a, b] [c, d]
// fix: exact
// about: only as many of the queue as there are desks are looked at
import java.util.*;

public class FrontSeats {
  static List<String> call(List<String> queue, List<Integer> desks, Set<String> present) {
    List<String> called = new ArrayList<>();
    for (int i = 0; i < queue.size(); i++) {
      if (i >= desks.size()) {
        break;
      }
      String name = queue.get(i);
      if (present.contains(name)) {
        called.add(name);
        queue.remove(i);
      }
    }
    return called;
  }
  public static String run() throws Exception {
    List<String> q = new ArrayList<>(List.of("a","b","c","d"));
    return call(q, List.of(1,2), Set.of("a","b","c","d")) + " " + q;
  }
}

// kind: bug
// want: [b, c]
// fix: exact
// about: removes all equal to the head, which is read from the live list
import java.util.ArrayList;
import java.util.List;

public class SameAsFirst {
  static void dropHeadGroup(List<String> queue) {
    for (int i = 0; i < queue.size(); i++) {
      if (queue.get(i).equals(queue.get(0))) {
        queue.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", "a", "b", "c"));
    dropHeadGroup(l);
    return l.toString();
  }
}

// kind: bug
// want: [2, 0]
// fix: exact
// about: a link is dropped if it is negative or points past the end
import java.util.*;

public class DanglingLinks {
  static void check(List<Integer> links) {
    for (int i = 0; i < links.size(); i++) {
      int target = links.get(i);
      boolean valid = target >= 0 && target < links.size();
      if (!valid) {
        links.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> xs = new ArrayList<>(List.of(-1,9,2,0));
    check(xs);
    return xs.toString();
  }
}

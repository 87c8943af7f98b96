// kind: bug
// want: [5, 9, 7]
// fix: exact
// about: drops what is below the element at a given position
import java.util.*;

public class BelowPivot {
  static void dropBelow(List<Integer> scores, int pivot) {
    for (int i = 0; i < scores.size(); i++) {
      if (scores.get(i) < scores.get(pivot)) {
        scores.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> s = new ArrayList<>(List.of(1,5,9,7));
    dropBelow(s, 1);
    return s.toString();
  }
}

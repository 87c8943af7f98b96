// kind: bug
// want: [2, 3]
// fix: exact
// about: index loop drops the lowest marks; the minimum is read from the live list
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class DropWorstMarks {
  static void dropLowest(List<Integer> marks) {
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).equals(Collections.min(marks))) {
        marks.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> l = new ArrayList<>(List.of(1, 1, 2, 3));
    dropLowest(l);
    return l.toString();
  }
}

// kind: bug
// want: [b, d]
// fix: exact
// about: boxed positions select remove(Object) on a list of Strings
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class GridRowDeleter {
  static void deleteBlank(List<String> rows) {
    Deque<Integer> blankPositions = new ArrayDeque<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isBlank()) {
        blankPositions.push(i);
      }
    }
    for (Integer position : blankPositions) {
      rows.remove(position);
    }
  }

  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("", "b", " ", "d"));
    deleteBlank(rows);
    return rows.toString();
  }
}

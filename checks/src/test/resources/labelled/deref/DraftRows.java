// kind: bug
// want: [a, c]
// fix: exact
// about: a descending loop counter is declared Integer, so remove takes it as an element
import java.util.ArrayList;
import java.util.List;

public class DraftRows {
  static void dropBlank(List<String> rows) {
    for (Integer i = rows.size() - 1; i >= 0; i--) {
      if (rows.get(i).isBlank()) {
        rows.remove(i);
      }
    }
  }

  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("a", " ", "c"));
    dropBlank(rows);
    return rows.toString();
  }
}

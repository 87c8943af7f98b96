// kind: clean
// want: [a, b]
// about: a helper removes at the index and returns the index to resume from
import java.util.ArrayList;
import java.util.List;

public class RowEraser {
  private static int erase(List<String> rows, int at) {
    rows.remove(at);
    return at - 1;
  }

  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("", "", "a", "", "b"));
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isEmpty()) {
        i = erase(rows, i);
      }
    }
    return rows.toString();
  }
}

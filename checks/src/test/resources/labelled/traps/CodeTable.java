// kind: clean
// want: 65,66,
// fix: exact
// about: codes with a separator added by peek
import java.util.ArrayList;
import java.util.List;

public class CodeTable {
  static String codes(String s) {
    List<String> cells = new ArrayList<>();
    for (int c : s.chars().toArray()) {
      StringBuilder cell = new StringBuilder();
      cell.append(c);
      cells.add(cell + ",");
    }
    return String.join("", cells);
  }
  public static String run() {
    return codes("AB");
  }
}

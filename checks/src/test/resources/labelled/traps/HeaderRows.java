// kind: bug
// want: [r1, r2, r3]
// fix: exact
// about: drops the first rows by indexOf
import java.util.ArrayList;
import java.util.List;

public class HeaderRows {
  static void dropHeader(List<String> rows, int headerRows) {
    for (String row : rows) {
      if (rows.indexOf(row) < headerRows) {
        rows.remove(row);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("h1", "h2", "r1", "r2", "r3"));
    dropHeader(l, 2);
    return l.toString();
  }
}

// kind: bug
// want: x
// fix: exact
// about: a char and an int are added where a cell name was meant
import java.util.HashMap;
import java.util.Map;

public class CellLookup {
  public static String run() throws Exception {
    Map<String, String> sheet = new HashMap<>();
    for (char col = 'A'; col <= 'B'; col++) {
      for (int row = 1; row <= 2; row++) {
        sheet.put("" + col + row, col == 'B' && row == 2 ? "x" : "");
      }
    }
    StringBuilder out = new StringBuilder();
    for (char col = 'A'; col <= 'B'; col++) {
      for (int row = 1; row <= 2; row++) {
        out.append(sheet.get(col + row));
      }
    }
    return out.toString();
  }
}

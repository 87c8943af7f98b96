// kind: bug
// want: [a, n/a, c]
// fix: exact
// about: a conditional lost write over an array that a call returned into a local
import java.util.Arrays;

public class CsvDefaults {
  static String[] cells(String line) {
    String[] cells = line.split(",", -1);
    for (String cell : cells) {
      if (cell.isEmpty()) {
        cell = "n/a"; // the importer rejects blanks
      }
    }
    return cells;
  }

  public static String run() throws Exception {
    return Arrays.toString(cells("a,,c"));
  }
}

// kind: bug
// want: [id, 1, 2, 3]
// fix: exact
// about: a utility drops repeated headers
import java.util.*;

public class UtilHeaders {
  public static String run() {
    List<String> rows = new ArrayList<>(List.of("id", "1", "id", "2", "3"));
    CsvHeaders.drop(rows);
    return rows.toString();
  }
}

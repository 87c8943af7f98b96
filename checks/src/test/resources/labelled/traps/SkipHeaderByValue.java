// kind: bug
// want: [id, 1, 2]
// fix: exact
// about: repeated headers, removed by value
import java.util.*;

public class SkipHeaderByValue {
  public static String run() {
    List<String> rows = new ArrayList<>(List.of("id", "1", "id", "id", "2"));
    String header = rows.get(0);
    for (int i = 1; i < rows.size(); i++) {
      String row = rows.get(i);
      if (row.equals(header)) rows.remove(row);
    }
    return rows.toString();
  }
}

// kind: bug
// want: [ID, NAME, x, total]
// fix: exact
// about: a sublist is returned and the caller writes through it
import java.util.*;

public class HeaderCells {
  static List<String> keyColumns(List<String> columns) {
    List<String> keys = columns.subList(0, 2);
    columns.add("total");
    return keys;
  }
  public static String run() throws Exception {
    List<String> cols = new ArrayList<>(List.of("id","name","x"));
    List<String> keys = keyColumns(cols);
    keys.set(0, "ID");
    keys.set(1, "NAME");
    return cols.toString();
  }
}

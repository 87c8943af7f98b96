// kind: bug
// want: [a1, a2, b1, b2]
// fix: exact
// about: the for header declares both cursors
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class MovedIntoClash {
  static List<String> cross(List<String> rows, List<String> columns) {
    List<String> out = new ArrayList<>();
    for (Iterator<String> r = rows.iterator(), c = columns.iterator(); r.hasNext(); ) {
      String row = r.next();
      columns:
      while (c.hasNext()) {
        String column = c.next();
        if (column.isEmpty()) continue columns;
        out.add(row + column);
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return cross(List.of("a", "b"), List.of("1", "", "2")).toString();
  }
}

// kind: bug
// want: [b]
// fix: exact
// about: the ListIterator is compared in the second half of a condition whose first half uses the element
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class CursorPurge {
  static void purge(List<String> rows, String marker) {
    ListIterator<String> cursor = rows.listIterator();
    while (cursor.hasNext()) {
      String row = cursor.next();
      if (row.isEmpty() || marker.equals(cursor)) {
        cursor.remove();
      }
    }
  }

  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("", "x", "b"));
    purge(rows, "x");
    return rows.toString();
  }
}

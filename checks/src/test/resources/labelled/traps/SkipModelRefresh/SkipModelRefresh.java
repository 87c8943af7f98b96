// kind: clean
// want: [A, b]1
// fix: exact
// about: an element is taken out, refreshed and put back through another file
import java.util.*;

public class SkipModelRefresh {
  public static String run() {
    RowStore store = new RowStore();
    List<String> rows = store.rows;
    int n = 0;
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i);
      if (row.equalsIgnoreCase("a")) {
        rows.remove(i);
        store.insertSorted(row.toUpperCase());
        n++;
      }
    }
    return rows.toString() + n;
  }
}

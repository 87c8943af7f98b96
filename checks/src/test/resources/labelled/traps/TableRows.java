// kind: bug
// want: [c] [head, C]
// fix: exact
// about: a second counter in the for header follows the index into a list with a header row
import java.util.ArrayList;
import java.util.List;

public class TableRows {
  final List<String> items = new ArrayList<>(List.of("","","c"));
  final List<String> rows = new ArrayList<>(List.of("head","A","B","C"));
  void compact() {
    for (int i = 0, row = 1; i < items.size(); i++, row++) {
      if (items.get(i).isEmpty()) {
        items.remove(i);
        rows.remove(row);
      }
    }
  }
  public static String run() throws Exception {
    TableRows o = new TableRows();
    o.compact();
    return o.items + " " + o.rows;
  }
}

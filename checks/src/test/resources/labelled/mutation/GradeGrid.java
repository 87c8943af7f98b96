// kind: bug
// want: {ann={math=70}, bo={art=90}}
// fix: exact
// about: a loop over a Table's cells removes cells from the table
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;

public class GradeGrid {
  private final Table<String, String, Integer> marks = TreeBasedTable.create();

  void dropFails() {
    for (Table.Cell<String, String, Integer> cell : marks.cellSet()) {
      if (cell.getValue() < 50) {
        marks.remove(cell.getRowKey(), cell.getColumnKey());
      }
    }
  }

  public static String run() throws Exception {
    var grid = new GradeGrid();
    grid.marks.put("ann", "art", 20);
    grid.marks.put("ann", "math", 70);
    grid.marks.put("bo", "art", 90);
    grid.dropFails();
    return grid.marks.toString();
  }
}

// kind: bug
// want: {r1={name=2, size=3}}
// fix: exact
// about: the iterator of a table's column keys cannot remove
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Set;

public class TempColumns {
  static void dropTemporary(Table<String, String, Integer> sheet) {
    Set<String> columns = sheet.columnKeySet();
    for (String column : columns) {
      if (column.startsWith("_")) {
        columns.remove(column);
      }
    }
  }
  public static String run() throws Exception {
    Table<String, String, Integer> t = HashBasedTable.create();
    t.put("r1", "_x", 1);
    t.put("r1", "name", 2);
    t.put("r1", "size", 3);
    dropTemporary(t);
    return t.toString();
  }
}

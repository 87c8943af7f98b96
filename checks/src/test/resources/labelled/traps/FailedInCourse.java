// kind: bug
// want: {b={math=70}, c={math=80}}
// fix: exact
// about: the iterator of a table column cannot remove
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Map;

public class FailedInCourse {
  private final Table<String, String, Integer> marks = HashBasedTable.create();
  void dropFailed(String course) {
    Map<String, Integer> column = marks.column(course);
    for (Map.Entry<String, Integer> e : column.entrySet()) {
      if (e.getValue() < 50) {
        column.remove(e.getKey());
      }
    }
  }
  public static String run() throws Exception {
    FailedInCourse f = new FailedInCourse();
    f.marks.put("a", "math", 20);
    f.marks.put("b", "math", 70);
    f.marks.put("c", "math", 80);
    f.dropFailed("math");
    return f.marks.toString();
  }
}

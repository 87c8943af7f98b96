// kind: bug
// want: [2] [a, , c]
// fix: exact
// about: first loop asks the source for its position
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class CsvProblems {
  static String check(RowSource source) {
    Iterator<String> rows = source.rows();
    List<Integer> blank = new ArrayList<>();
    while (rows.hasNext()) {
      if (rows.next().isEmpty()) {
        blank.add(source.getRowNumber());
      }
    }
    List<String> all = new ArrayList<>();
    while (rows.hasNext()) {
      all.add(rows.next());
    }
    return blank + " " + all;
  }
  public static String run() throws Exception {
    return String.valueOf(check(new RowSource(List.of("a", "", "c"))));
  }
}

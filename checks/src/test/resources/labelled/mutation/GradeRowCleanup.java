// kind: bug
// want: {ann={maths=70}}
// fix: exact
// about: a loop over one row of a Table removes cells through the table
import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;

public class GradeRowCleanup {
  static void dropFails(Table<String, String, Integer> marks, String pupil) {
    for (String subject : marks.row(pupil).keySet()) {
      if (marks.get(pupil, subject) < 40) {
        marks.remove(pupil, subject);
      }
    }
  }

  public static String run() throws Exception {
    Table<String, String, Integer> marks = TreeBasedTable.create();
    marks.put("ann", "art", 10);
    marks.put("ann", "maths", 70);
    marks.put("ann", "pe", 5);
    dropFails(marks, "ann");
    return marks.toString();
  }
}

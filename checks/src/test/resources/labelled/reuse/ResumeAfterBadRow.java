// kind: clean
// want: 4 1
// about: a retry loop resumes the iterator on purpose after a row that failed
import java.util.Iterator;
import java.util.List;

public class ResumeAfterBadRow {
  static String total(Iterator<String> rows) {
    int sum = 0;
    int bad = 0;
    boolean done = false;
    while (!done) {
      try {
        while (rows.hasNext()) {
          sum += Integer.parseInt(rows.next());
        }
        done = true;
      } catch (NumberFormatException e) {
        bad++;
      }
    }
    return sum + " " + bad;
  }

  public static String run() throws Exception {
    return total(List.of("1", "x", "3").iterator());
  }
}

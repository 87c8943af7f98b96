// kind: waste
// want: 12
// fix: exact
// about: a copy is walked once by an explicit iterator that only calls hasNext and next
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

public class ScoreSheetSum {
  static int total(Collection<Integer> points) {
    int total = 0;
    for (Iterator<Integer> it = new ArrayList<>(points).iterator(); it.hasNext(); ) {
      total += it.next();
    }
    return total;
  }

  public static String run() throws Exception {
    return String.valueOf(total(List.of(5, 7)));
  }
}

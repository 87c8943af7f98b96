// kind: bug
// want: [50, 100, 25]
// fix: exact
// about: the maximum is seeded by an assignment under hasNext
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class PeakShares {
  static List<Integer> shares(List<Integer> levels) {
    Iterator<Integer> it = levels.iterator();
    int peak = 0;
    if (it.hasNext()) {
      peak = it.next();
    }
    while (it.hasNext()) {
      peak = Math.max(peak, it.next());
    }
    List<Integer> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next() * 100 / peak);
    }
    return out;
  }

  public static String run() throws Exception {
    return shares(List.of(4, 8, 2)).toString();
  }
}

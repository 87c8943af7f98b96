// kind: clean
// want: [30]
// about: a headSet view is copied because the loop removes from the backing set
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

public class LeaseExpiry {
  static void expire(TreeSet<Integer> deadlines, int now) {
    SortedSet<Integer> due = deadlines.headSet(now);
    for (Integer deadline : new ArrayList<>(due)) {
      deadlines.remove(deadline);
    }
  }

  public static String run() throws Exception {
    TreeSet<Integer> deadlines = new TreeSet<>(List.of(5, 10, 30));
    expire(deadlines, 20);
    return deadlines.toString();
  }
}

// kind: clean
// want: 2
// fix: exact
// about: the set is ordered by time and equal by visitor, so the copy drops repeats on purpose
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

public class DistinctVisitors {
  record Visit(int time, String visitor) implements Comparable<Visit> {
    @Override public int compareTo(Visit other) {
      return Integer.compare(time, other.time);
    }
    @Override public boolean equals(Object o) {
      return o instanceof Visit v && v.visitor.equals(visitor);
    }
    @Override public int hashCode() {
      return visitor.hashCode();
    }
  }
  static int firstVisits(SortedSet<Visit> log) {
    int n = 0;
    for (Visit visit : new LinkedHashSet<>(log)) {
      n += visit.time() > 0 ? 1 : 0;
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + firstVisits(new TreeSet<>(List.of(new Visit(1, "a"), new Visit(2, "b"), new Visit(3, "a"))));
  }
}

// kind: bug
// want: 1
// fix: exact
// about: NavigableSet.lower gives null for the first element
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

public class PreviousStop {
  static int count(NavigableSet<Integer> stops, Set<Long> closed) {
    int n = 0;
    for (int stop : stops) {
      if (closed.contains(stops.lower(stop))) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + count(new TreeSet<>(List.of(1, 2, 3)), new HashSet<>(List.of(2L)));
  }
}

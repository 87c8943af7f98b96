// kind: bug
// want: 2
// fix: exact
// about: two iterators' next() results are compared by ==, and each must be called once
import java.util.Iterator;
import java.util.List;

public class TwinTracks {
  static int commonPrefix(List<Double> left, List<Double> right) {
    Iterator<Double> a = left.iterator();
    Iterator<Double> b = right.iterator();
    int shared = 0;
    while (a.hasNext() && b.hasNext() && a.next() == b.next()) {
      shared++;
    }
    return shared;
  }

  public static String run() throws Exception {
    return String.valueOf(commonPrefix(List.of(1.5, 2.5, 3.0), List.of(1.5, 2.5, 4.0)));
  }
}

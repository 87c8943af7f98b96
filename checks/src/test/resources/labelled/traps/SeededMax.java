// kind: bug
// want: max 5 sum 8
// fix: exact
// about: the first element seeds the maximum, and the second pass is for all
import java.util.Iterator;
import java.util.List;

public class SeededMax {
  static String stats(List<Integer> values) {
    Iterator<Integer> it = values.iterator();
    int max = it.next();
    while (it.hasNext()) max = Math.max(max, it.next());
    int sum = 0;
    while (it.hasNext()) sum += it.next();
    return "max " + max + " sum " + sum;
  }
  public static String run() throws Exception {
    return stats(List.of(1, 5, 2));
  }
}

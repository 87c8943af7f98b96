// kind: clean
// want: 3
// fix: exact
// about: a loop that throws for any element left
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class LeftoverGuard {
  static int total(List<Integer> amounts) {
    Iterator<Integer> it = amounts.iterator();
    int total = 0;
    while (it.hasNext()) {
      total += it.next();
    }
    if (it.hasNext()) {
      throw new IllegalStateException("left: " + Iterators.toString(it));
    }
    return total;
  }

  public static String run() throws Exception {
    return String.valueOf(total(List.of(1, 2)));
  }
}

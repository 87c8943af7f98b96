// kind: bug
// want: 6 [1, 2, 3]
// fix: exact
// about: an Iterator<Integer> that is really a PrimitiveIterator is drained twice
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class DiceTotals {
  static String report(int[] rolls) {
    Iterator<Integer> it = Arrays.stream(rolls).iterator();
    int sum = 0;
    while (it.hasNext()) sum += it.next();
    List<Integer> all = new ArrayList<>();
    it.forEachRemaining(all::add);
    return sum + " " + all;
  }
  public static String run() throws Exception {
    return report(new int[] {1, 2, 3});
  }
}

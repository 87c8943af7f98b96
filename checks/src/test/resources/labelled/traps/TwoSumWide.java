// kind: bug
// want: 1
// fix: exact
// about: an int sum is looked up among sums that were made as longs
import java.util.HashSet;
import java.util.Set;

public class TwoSumWide {
  public static String run() throws Exception {
    int[] a = {2_000_000_000, 1};
    Set<Long> sums = new HashSet<>();
    sums.add((long) a[0] + a[0]);
    int n = 0;
    for (int x : a) {
      if (sums.contains(x + x)) {
        n++;
      }
    }
    return "" + n;
  }
}

// kind: bug
// want: 1
// fix: exact
// about: a sum of ints is looked up among long sums
import java.util.HashSet;
import java.util.Set;

public class PairSums {
  static int count(int[] a, int[] b) {
    Set<Long> sums = new HashSet<>();
    for (int x : a) {
      sums.add((long) x + a[0]);
    }
    int n = 0;
    for (int y : b) {
      if (sums.contains(y + b[0])) {
        n++;
      }
    }
    return n;
  }
  public static String run() {
    return "" + count(new int[] {2000000000}, new int[] {2000000000});
  }
}

// kind: bug
// want: [-1, 2] 3
// fix: exact
// about: the sum is never added to
import java.util.Arrays;

public class ForgotSum {
  public static String run() {
    int[] deltas = {-1, 2};
    int distance = 0;
    for (int delta : deltas) {
      if (delta < 0) delta = -delta;
    }
    return Arrays.toString(deltas) + " " + distance;
  }
}

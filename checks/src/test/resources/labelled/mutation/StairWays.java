// kind: bug
// want: 89
// fix: exact
// about: a memoised recursion re-enters computeIfAbsent on a HashMap
import java.util.HashMap;
import java.util.Map;

public class StairWays {
  private final Map<Integer, Long> memo = new HashMap<>();

  long ways(int steps) {
    if (steps < 2) {
      return 1;
    }
    return memo.computeIfAbsent(steps, n -> ways(n - 1) + ways(n - 2));
  }

  public static String run() throws Exception {
    return "" + new StairWays().ways(10);
  }
}

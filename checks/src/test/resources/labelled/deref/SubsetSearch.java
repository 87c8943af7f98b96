// kind: clean
// want: 2
// about: backtracking removes the last position from a list of Integer inside a loop over elements
import java.util.ArrayList;
import java.util.List;

public class SubsetSearch {
  static int count(int[] coins, List<Integer> chosen, int length) {
    if (chosen.size() >= length) {
      return 1;
    }
    int ways = 0;
    for (int coin : coins) {
      if (chosen.contains(coin)) {
        continue;
      }
      int mark = chosen.size();
      chosen.add(coin);
      ways += count(coins, chosen, length);
      chosen.remove(mark);
    }
    return ways;
  }

  public static String run() throws Exception {
    return String.valueOf(count(new int[] {5, 10}, new ArrayList<>(), 2));
  }
}

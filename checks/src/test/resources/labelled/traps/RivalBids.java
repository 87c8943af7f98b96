// kind: clean
// want: [800, 800, 1000]
// fix: exact
// about: a helper skips the caller's own element by identity
import java.util.ArrayList;
import java.util.List;

public class RivalBids {
  static int others(List<Integer> bids, Integer own) {
    int sum = 0;
    for (Integer bid : bids) {
      if (bid != own) {
        sum += bid;
      }
    }
    return sum;
  }
  public static String run() throws Exception {
    List<Integer> bids = new ArrayList<>();
    bids.add(500);
    bids.add(500);
    bids.add(300);
    List<Integer> sums = new ArrayList<>();
    for (Integer own : bids) {
      sums.add(others(bids, own));
    }
    return "" + sums;
  }
}

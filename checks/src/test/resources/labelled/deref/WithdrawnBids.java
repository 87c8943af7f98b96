// kind: clean
// want: [9]
// about: an int from indexOf is passed to remove(int) on a list of Integer
import java.util.ArrayList;
import java.util.List;

public class WithdrawnBids {
  static void withdraw(List<Integer> bids, int[] withdrawn) {
    for (int bid : withdrawn) {
      int found = bids.indexOf(bid);
      if (found != -1) {
        bids.remove(found);
      }
    }
  }

  public static String run() throws Exception {
    List<Integer> bids = new ArrayList<>(List.of(1, 9, 0));
    withdraw(bids, new int[] {0, 1, 4});
    return bids.toString();
  }
}

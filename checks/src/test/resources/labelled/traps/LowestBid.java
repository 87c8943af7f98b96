// kind: bug
// want: 2
// fix: exact
// about: the sides of = are swapped, and the minimum is assigned after its declaration

public class LowestBid {
  static int lowest(int[] bids) {
    int lowest;
    if (bids.length == 0) {
      lowest = 0;
    } else {
      lowest = bids[0];
    }
    for (int bid : bids) {
      if (bid < lowest) {
        bid = lowest;
      }
    }
    return lowest;
  }

  public static String run() throws Exception {
    return "" + lowest(new int[] {5, 2});
  }
}

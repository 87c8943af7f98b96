// kind: bug
// want: [5, 7]
// fix: exact
// about: keeps only bids made once; arguable, since dedupe is another reading
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class OnlyUniqueBids {
  static void keepOnlyBidsMadeOnce(List<Integer> bids) {
    for (Integer bid : bids) {
      if (Collections.frequency(bids, bid) > 1) {
        bids.remove(bid);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> l = new ArrayList<>(List.of(3, 5, 3, 7));
    keepOnlyBidsMadeOnce(l);
    return l.toString();
  }
}

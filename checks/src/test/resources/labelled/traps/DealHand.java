// kind: bug
// want: [A, K] [Q, A, J]
// fix: exact
// about: removeAll of a sublist with duplicate cards; arguable
import java.util.ArrayList;
import java.util.List;

public class DealHand {
  static List<String> deal(List<String> shoe) {
    List<String> hand = shoe.subList(0, 2);
    shoe.removeAll(hand);
    return new ArrayList<>(hand);
  }
  public static String run() throws Exception {
    List<String> shoe = new ArrayList<>(List.of("A", "K", "Q", "A", "J"));
    return deal(shoe) + " " + shoe;
  }
}

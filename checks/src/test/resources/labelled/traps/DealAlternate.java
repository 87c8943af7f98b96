// kind: clean
// want: [1, 3, 5][2, 4, 6]
// fix: exact
// about: deals every other card
import java.util.*;

public class DealAlternate {
  public static String run() {
    List<Integer> deck = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6));
    List<Integer> hand = new ArrayList<>();
    // Every other card goes to the first player.
    for (int i = 0; i < deck.size(); i++) hand.add(deck.remove(i));
    return hand + "" + deck;
  }
}

// kind: bug
// want: [[1, 2], [3, 4]]
// fix: exact
// about: boxed().limit() in a loop
import java.util.*;
import java.util.stream.*;

public class DealHands {
  public static String run() {
    IntStream deck = IntStream.rangeClosed(1, 52);
    List<List<Integer>> hands = new ArrayList<>();
    for (int player = 0; player < 2; player++) {
      hands.add(deck.boxed().limit(2).toList());
    }
    return hands.toString();
  }
}

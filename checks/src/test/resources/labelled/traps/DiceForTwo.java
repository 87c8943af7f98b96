// kind: bug
// want: false
// fix: exact
// about: random rolls for two players
import java.util.*;
import java.util.stream.*;

public class DiceForTwo {
  public static String run() {
    Random random = new Random(7);
    IntStream rolls = random.ints(20, 1, 7);
    int[] alice = rolls.toArray();
    int[] bob = rolls.toArray();
    return "" + Arrays.equals(alice, bob);
  }
}

// kind: bug
// want: [2.5]
// fix: exact
// about: boxed positions in a list of doubles
import java.util.*;

public class DoubleAtIndex {
  public static String run() {
    List<Double> prices = new ArrayList<>(List.of(1.5, 2.5, 3.5));
    List<Integer> indexesToRemove = List.of(2, 0);
    for (Integer index : indexesToRemove) {
      prices.remove(index);
    }
    return prices.toString();
  }
}

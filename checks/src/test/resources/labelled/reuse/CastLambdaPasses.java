// kind: bug
// want: 6 3
// fix: exact
// about: two cast lambdas each wrap the same iterator for a for-each
import java.util.Iterator;
import java.util.List;

public class CastLambdaPasses {
  static String summary(List<Integer> weights) {
    Iterator<Integer> it = weights.iterator();
    int total = 0;
    for (int weight : (Iterable<Integer>) () -> it) {
      total += weight;
    }
    int heaviest = 0;
    for (int weight : (Iterable<Integer>) () -> it) {
      heaviest = Math.max(heaviest, weight);
    }
    return total + " " + heaviest;
  }

  public static String run() throws Exception {
    return summary(List.of(1, 3, 2));
  }
}

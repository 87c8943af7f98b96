// kind: bug
// want: 1
// fix: exact
// about: boxed doubles are compared, and one is a negative zero; the intent is arguable
import java.util.List;

public class FlatBalances {
  static int unchanged(List<Double> before, List<Double> after) {
    int n = 0;
    for (int i = 0; i < before.size(); i++) {
      if (before.get(i) == after.get(i)) {
        n++;
      }
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + unchanged(List.of(0.0, 1.0), List.of(-1 * 0.0, 2.0));
  }
}

// kind: bug
// want: [5, 6, 9]
// fix: exact
// about: a predicate declared ahead of the loop reads the list
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

public class OutlierPredicate {
  final List<Integer> xs = new ArrayList<>(List.of(0,5,6,9));
  void cut() {
    Predicate<Integer> low = x -> x < xs.stream().mapToInt(v -> v).average().orElse(0);
    for (Integer x : xs) {
      if (low.test(x)) {
        xs.remove(x);
      }
    }
  }
  public static String run() throws Exception {
    OutlierPredicate o = new OutlierPredicate();
    o.cut();
    return o.xs.toString();
  }
}

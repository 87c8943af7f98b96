// kind: waste
// want: short ok
// fix: exact
// about: a filtered list is built only to test that it is not empty
import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.List;

public class StockGuard {
  record Line(String sku, int wanted, int onHand) {}

  static String check(Collection<Line> order) {
    List<Line> missing =
        order.stream()
            .filter(line -> line.wanted() > line.onHand())
            .collect(ImmutableList.toImmutableList());
    if (!missing.isEmpty()) {
      return "short";
    }
    return "ok";
  }

  public static String run() throws Exception {
    return check(List.of(new Line("a", 3, 1))) + " " + check(List.of(new Line("b", 1, 1)));
  }
}

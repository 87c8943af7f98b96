// kind: waste
// want: ok
// fix: exact
// about: a collected local is only tested by isEmpty() before a throw
import java.util.List;

public class CartGuard {
  record Line(String sku, int quantity) {}

  static void validate(List<Line> cart) {
    List<Line> invalid = cart.stream().filter(line -> line.quantity() <= 0).toList();
    if (!invalid.isEmpty()) {
      throw new IllegalArgumentException("quantities must be positive");
    }
  }

  public static String run() throws Exception {
    validate(List.of(new Line("pen", 2)));
    return "ok";
  }
}

// kind: clean
// want: tea [jam, oil]
// about: a yield leaves the loop that sits inside a switch expression
import java.util.ArrayList;
import java.util.List;

public class CouponYield {
  static String pick(List<String> stock, int mode) {
    return switch (mode) {
      case 0 -> "none";
      default -> {
        for (String item : stock) {
          if (item.startsWith("t")) {
            stock.remove(item);
            yield item;
          }
        }
        yield "missing";
      }
    };
  }

  public static String run() throws Exception {
    List<String> stock = new ArrayList<>(List.of("tea", "jam", "oil"));
    return pick(stock, 1) + " " + stock;
  }
}

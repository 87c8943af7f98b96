// kind: clean
// want: refused []
// fix: exact
// about: an unknown item fails before anything is billed
import java.util.List;
import java.util.Map;

public class UnknownPrice {
  private static final Map<String, Integer> PRICES = Map.of("a", 3);
  static void bill(List<String> items, StringBuilder bill) {
    List<Integer> gross = items.stream().map(item -> PRICES.get(item) * 2).toList();
    gross.forEach(amount -> bill.append(amount));
  }

  public static String run() {
    StringBuilder bill = new StringBuilder();
    try {
      bill(List.of("a", "zz"), bill);
    } catch (RuntimeException e) {
      return "refused [" + bill + "]";
    }
    return "ok";
  }
}

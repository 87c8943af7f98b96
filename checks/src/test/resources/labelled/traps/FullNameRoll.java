// kind: bug
// want: 1
// fix: exact
// about: a key is sought among records that compute it
import java.util.List;

public class FullNameRoll {
  record Part(String description, int number) {
    String sku() {
      return "P-" + number;
    }
  }
  static int inStock(List<Part> stock, List<String> skus) {
    int n = 0;
    for (String sku : skus) {
      if (stock.contains(sku)) {
        n++;
      }
    }
    return n;
  }

  public static String run() throws Exception {
    return "" + inStock(List.of(new Part("bolt", 4)), List.of("P-4", "P-5"));
  }
}

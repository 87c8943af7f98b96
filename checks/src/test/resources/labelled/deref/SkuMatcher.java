// kind: clean
// want: 1
// about: a record overloads equals for the type of its component
import java.util.List;

public class SkuMatcher {
  record Sku(String code) {
    boolean equals(String text) {
      return code.equalsIgnoreCase(text);
    }
  }

  static int matches(List<Sku> stock, String typed) {
    int found = 0;
    for (Sku sku : stock) {
      if (sku.equals(typed)) {
        found++;
      }
    }
    return found;
  }

  public static String run() throws Exception {
    return String.valueOf(matches(List.of(new Sku("AB1"), new Sku("C2")), "ab1"));
  }
}

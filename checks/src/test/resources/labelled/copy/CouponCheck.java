// kind: waste
// want: true
// fix: exact
// about: a key set is copied inside a conditional expression only for stream().anyMatch
import java.util.ArrayList;
import java.util.Map;

public class CouponCheck {
  static boolean hasSeasonal(Map<String, Integer> coupons) {
    return coupons == null
        ? false
        : new ArrayList<>(coupons.keySet()).stream().anyMatch(code -> code.startsWith("XMAS"));
  }

  public static String run() throws Exception {
    return String.valueOf(hasSeasonal(Map.of("XMAS10", 10)));
  }
}

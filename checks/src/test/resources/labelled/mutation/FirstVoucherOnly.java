// kind: bug
// want: ok
// fix: open
// about: a return inside a forEach lambda does not end the traversal
import com.google.common.collect.Lists;
import java.util.List;

public class FirstVoucherOnly {
  static void redeem(List<String> vouchers, String code) {
    vouchers.forEach(
        voucher -> {
          if (voucher.equals(code)) {
            vouchers.remove(voucher);
            return;
          }
        });
  }

  public static String run() throws Exception {
    List<String> vouchers = Lists.newArrayList("a", "b", "c");
    redeem(vouchers, "a");
    return vouchers.contains("a") ? "kept" : "ok";
  }
}

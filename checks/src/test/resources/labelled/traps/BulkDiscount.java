// kind: bug
// want: 54 []
// fix: exact
// about: a test of the cart's size sets the price of every item
import java.util.ArrayList;
import java.util.List;

public class BulkDiscount {
  final List<Integer> cart = new ArrayList<>(List.of(10,20,30));
  int checkout() {
    int total = 0;
    for (Integer price : cart) {
      if (cart.size() >= 3) {
        total += price * 9 / 10;
      } else {
        total += price;
      }
      cart.remove(price);
    }
    return total;
  }
  public static String run() throws Exception {
    BulkDiscount o = new BulkDiscount();
    return o.checkout() + " " + o.cart;
  }
}

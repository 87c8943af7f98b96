// kind: bug
// want: 1
// fix: exact
// about: an Integer component that is null for guests is looked up among longs
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class GuestOrders {
  record Order(String item, Integer customer) {
    static Order guest(String item) {
      return new Order(item, null);
    }
  }
  static int count(List<Order> orders, Set<Long> vips) {
    int n = 0;
    for (Order order : orders) {
      if (vips.contains(order.customer())) {
        n++;
      }
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + count(List.of(new Order("a", 7), Order.guest("b")), new HashSet<>(List.of(7L)));
  }
}

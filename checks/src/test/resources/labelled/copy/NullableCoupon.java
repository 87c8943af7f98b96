// kind: waste
// want: true,false,true
// fix: exact
// about: contains on a collected list is given a value that may be null
import java.util.List;
import java.util.stream.Collectors;

public class NullableCoupon {
  record Order(String id, String coupon) {}

  static boolean used(List<Order> orders, String coupon) {
    return orders.stream().map(Order::coupon).collect(Collectors.toList()).contains(coupon);
  }

  public static String run() throws Exception {
    List<Order> orders = List.of(new Order("a", null), new Order("b", "TEN"));
    return used(orders, null) + "," + used(orders, "X") + "," + used(orders, "TEN");
  }
}

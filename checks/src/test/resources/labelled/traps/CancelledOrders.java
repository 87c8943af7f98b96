// kind: bug
// want: [8]
// fix: exact
// about: an Integer order id is removed from a list of orders; it is no position
import java.util.ArrayList;
import java.util.List;

public class CancelledOrders {
  static final class Order {
    final int id;
    Order(int id) {
      this.id = id;
    }
    @Override public String toString() {
      return "" + id;
    }
  }
  record Cancellation(Integer orderId, String reason) {}
  static void apply(List<Order> orders, List<Cancellation> cancellations) {
    for (Cancellation cancellation : cancellations) {
      orders.remove(cancellation.orderId());
    }
  }

  public static String run() throws Exception {
    List<Order> orders = new ArrayList<>(List.of(new Order(7), new Order(8)));
    apply(orders, List.of(new Cancellation(7, "late")));
    return orders.toString();
  }
}

// kind: bug
// want: [2:bo, 1:ann]
// fix: exact
// about: a nested-loop join searches one iterator with a break for each order
import java.util.ArrayList;
import java.util.List;

public class OrderCustomerJoin {
  record Customer(int id, String name) {}

  static List<String> join(int[] orders, List<Customer> customers) {
    List<String> rows = new ArrayList<>();
    var candidates = customers.iterator();
    for (int order : orders) {
      while (candidates.hasNext()) {
        Customer customer = candidates.next();
        if (customer.id() == order) {
          rows.add(order + ":" + customer.name());
          break;
        }
      }
    }
    return rows;
  }

  public static String run() throws Exception {
    return join(new int[] {2, 1}, List.of(new Customer(1, "ann"), new Customer(2, "bo")))
        .toString();
  }
}

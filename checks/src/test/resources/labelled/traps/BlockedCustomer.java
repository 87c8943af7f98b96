// kind: bug
// want: 1
// fix: exact
// about: the only long component is not the id that the set holds
import java.util.*;

public class BlockedCustomer {
  record Customer(long id, String name) {}
  record Order(long id, Customer customer) {}

  public static String run() {
    Set<Long> blockedCustomerIds = Set.of(7L);
    int blocked = 0;
    for (Order order : List.of(new Order(100, new Customer(7, "x")))) {
      if (blockedCustomerIds.contains(order)) blocked++;
    }
    return "" + blocked;
  }
}

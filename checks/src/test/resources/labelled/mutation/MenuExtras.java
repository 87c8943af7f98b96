// kind: bug
// want: [fish, soup, pie, chips, peas]
// fix: exact
// about: Collections.addAll in a switch arm appends to the list being visited, and break leaves only the switch
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class MenuExtras {

  public static String run() throws Exception {
    List<String> order = new ArrayList<>(List.of("fish", "soup", "pie"));
    for (String dish : order) {
      switch (dish) {
        case "fish":
          Collections.addAll(order, "chips", "peas");
          break;
        default:
          break;
      }
    }
    return order.toString();
  }
}

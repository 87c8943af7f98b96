// kind: bug
// want: 3 []
// fix: exact
// about: a test for another element sets the price
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class ComboMeal {
  final Set<String> order = new LinkedHashSet<>(List.of("burger","fries","cola"));
  int ringUp() {
    int total = 0;
    for (String item : order) {
      if (order.contains("burger")) {
        total += 1;
      } else {
        total += 2;
      }
      order.remove(item);
    }
    return total;
  }
  public static String run() throws Exception {
    ComboMeal o = new ComboMeal();
    return o.ringUp() + " " + o.order;
  }
}

// kind: clean
// want: [a, b, a]
// about: an exhausted iterator is replaced inside the loop to cycle
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class RoundRobinHosts {
  static List<String> assign(List<String> hosts, int tasks) {
    List<String> plan = new ArrayList<>();
    if (hosts.isEmpty()) {
      return plan;
    }
    Iterator<String> it = hosts.iterator();
    for (int i = 0; i < tasks; i++) {
      if (!it.hasNext()) {
        it = hosts.iterator();
      }
      plan.add(it.next());
    }
    return plan;
  }

  public static String run() throws Exception {
    return assign(List.of("a", "b"), 3).toString();
  }
}

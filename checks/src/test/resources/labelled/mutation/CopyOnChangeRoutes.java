// kind: clean
// want: [b]
// about: a hand-written copy-on-write helper replaces the field and never changes the old list
import java.util.ArrayList;
import java.util.List;

public class CopyOnChangeRoutes {
  private volatile List<String> routes = List.of("a?", "b", "c?");

  private void remove(String route) {
    List<String> next = new ArrayList<>(routes);
    next.remove(route);
    routes = next;
  }

  void prune() {
    for (String route : routes) {
      if (route.endsWith("?")) {
        remove(route);
      }
    }
  }

  public static String run() throws Exception {
    CopyOnChangeRoutes table = new CopyOnChangeRoutes();
    table.prune();
    return table.routes.toString();
  }
}

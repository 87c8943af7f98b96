// kind: bug
// want: 30
// fix: exact
// about: an entry reaches contains through a private helper that takes Object
import java.util.Map;
import java.util.Set;

public class EmbargoedPorts {
  private final Set<String> embargoed = Set.of("north");

  private boolean blocked(Object port) {
    return embargoed.contains(port);
  }

  int shippable(Map<String, Integer> cargo) {
    int tons = 0;
    for (Map.Entry<String, Integer> load : cargo.entrySet()) {
      if (!blocked(load)) {
        tons += load.getValue();
      }
    }
    return tons;
  }

  public static String run() throws Exception {
    return "" + new EmbargoedPorts().shippable(Map.of("north", 5, "south", 30));
  }
}

// kind: bug
// want: [app, web, http, io]
// fix: exact
// about: a worklist grows under its for-each; a snapshot would lose the transitive modules
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public class ModuleRequirements {
  static List<String> resolve(String root, Map<String, List<String>> requires) {
    List<String> order = new ArrayList<>();
    order.add(root);
    for (String module : order) {
      List<String> needed = requires.get(module);
      if (needed == null) {
        continue;
      }
      for (String dependency : needed) {
        if (!order.contains(dependency)) {
          order.add(dependency);
        }
      }
    }
    return order;
  }

  public static String run() throws Exception {
    var requires = Map.of("app", List.of("web"), "web", List.of("http"), "http", List.of("io"));
    return resolve("app", requires).toString();
  }
}

// kind: bug
// want: [app, web, log, io]
// fix: exact
// about: a stream adds dependencies to its own source set
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class DependencyClosure {
  static void addDirect(Set<String> modules, Map<String, List<String>> needs) {
    modules.stream().map(module -> needs.getOrDefault(module, List.of())).forEach(modules::addAll);
  }

  public static String run() throws Exception {
    Set<String> modules = new LinkedHashSet<>(List.of("app", "web"));
    addDirect(modules, Map.of("app", List.of("log"), "web", List.of("io")));
    return modules.toString();
  }
}

// kind: bug
// want: [web, app, db, log]
// fix: open
// about: a for-each over a set used as a worklist must also visit what it adds
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

public class ModuleClosure {
  static final Map<String, List<String>> NEEDS =
      Map.of("app", List.of("web"), "web", List.of("log"));

  public static String run() throws Exception {
    Set<String> needed = new LinkedHashSet<>(List.of("web", "app", "db"));
    for (String module : needed) {
      needed.addAll(NEEDS.getOrDefault(module, List.of()));
    }
    return needed.toString();
  }
}

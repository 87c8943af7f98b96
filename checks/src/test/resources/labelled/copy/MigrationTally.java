// kind: clean
// want: 3 applied=3
// about: count() would skip the map step that does the work
import java.util.List;
import java.util.stream.Collectors;

public class MigrationTally {
  private int applied;

  private String apply(String script) {
    applied++;
    return script + ".done";
  }

  int migrate(List<String> scripts) {
    return scripts.stream().map(this::apply).collect(Collectors.toList()).size();
  }

  public static String run() throws Exception {
    MigrationTally database = new MigrationTally();
    int count = database.migrate(List.of("v1", "v2", "v3"));
    return count + " applied=" + database.applied;
  }
}

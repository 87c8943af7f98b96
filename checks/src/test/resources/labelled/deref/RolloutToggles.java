// kind: bug
// want: [dark]
// fix: exact
// about: Boolean.TRUE.equals is given an AtomicBoolean map value
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

public class RolloutToggles {
  static List<String> enabled(Map<String, AtomicBoolean> flags) {
    List<String> on = new ArrayList<>();
    flags.forEach(
        (name, flag) -> {
          if (Boolean.TRUE.equals(flag)) {
            on.add(name);
          }
        });
    return on;
  }

  public static String run() throws Exception {
    return enabled(Map.of("dark", new AtomicBoolean(true), "beta", new AtomicBoolean())).toString();
  }
}

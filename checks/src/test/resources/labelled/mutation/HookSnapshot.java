// kind: clean
// want: 3 []
// about: the getter returns a copy, so the loop over it may unregister
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class HookSnapshot {
  private final Set<String> hooks = new LinkedHashSet<>(List.of("a", "b", "c"));

  Set<String> getHooks() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(hooks));
  }

  public static String run() throws Exception {
    var host = new HookSnapshot();
    int fired = 0;
    for (String hook : host.getHooks()) {
      host.hooks.remove(hook);
      fired++;
    }
    return fired + " " + host.hooks;
  }
}

// kind: bug
// want: [parent, child, other]
// fix: exact
// about: closing one closes its dependant through a callback
import java.util.*;

public class Cascade {
  private final List<String> open = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Map<String, Runnable> hooks = new HashMap<>();

  void close(String name) {
    open.remove(name);
    log.add(name);
    Runnable hook = hooks.get(name);
    if (hook != null) hook.run();
  }

  void closeAll() {
    for (String name : open) close(name);
  }

  public static String run() {
    Cascade c = new Cascade();
    c.open.addAll(List.of("parent", "child", "other"));
    c.hooks.put("parent", () -> c.close("child"));
    c.closeAll();
    return c.log.toString();
  }
}

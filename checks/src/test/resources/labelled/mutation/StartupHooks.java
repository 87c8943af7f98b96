// kind: bug
// want: [warm, ping, ping] 1
// fix: exact
// about: an inner class listener unregisters itself while the outer class fires
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

public class StartupHooks {
  interface Hook {
    void fire(List<String> log);
  }

  private final List<Hook> hooks = new LinkedList<>();

  private final class Once implements Hook {
    @Override
    public void fire(List<String> log) {
      log.add("warm");
      StartupHooks.this.hooks.remove(this);
    }
  }

  void fireAll(List<String> log) {
    for (Hook hook : hooks) {
      hook.fire(log);
    }
  }

  public static String run() throws Exception {
    StartupHooks server = new StartupHooks();
    server.hooks.add(server.new Once());
    server.hooks.add(out -> out.add("ping"));
    List<String> log = new ArrayList<>();
    server.fireAll(log);
    server.fireAll(log);
    return log + " " + server.hooks.size();
  }
}

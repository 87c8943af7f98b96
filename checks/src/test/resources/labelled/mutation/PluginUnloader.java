// kind: clean
// want: [core]
// about: removals are wrapped in anonymous Runnables that run after the loop
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

public class PluginUnloader {
  private final Set<String> loaded = new TreeSet<String>();
  private final Queue<Runnable> later = new ArrayDeque<Runnable>();

  private void afterScan(Runnable action) {
    later.add(action);
  }

  void unloadExtras() {
    for (final String plugin : loaded) {
      if (plugin.equals("core")) continue;
      afterScan(
          new Runnable() {
            public void run() {
              loaded.remove(plugin);
            }
          });
    }
    while (!later.isEmpty()) {
      later.poll().run();
    }
  }

  public static String run() throws Exception {
    PluginUnloader host = new PluginUnloader();
    Collections.addAll(host.loaded, "audio", "core", "video");
    host.unloadExtras();
    return host.loaded.toString();
  }
}

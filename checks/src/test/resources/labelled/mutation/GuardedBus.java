// kind: clean
// want: [b]
// about: removals are queued while a dispatching flag is set
import java.util.ArrayList;
import java.util.List;

public class GuardedBus {
  private final List<String> handlers = new ArrayList<>(List.of("a", "b", "c"));
  private final List<String> later = new ArrayList<>();
  private boolean dispatching;

  void unsubscribe(String handler) {
    if (dispatching) {
      later.add(handler);
    } else {
      handlers.remove(handler);
    }
  }

  void dispatch() {
    dispatching = true;
    try {
      for (String handler : handlers) {
        if (!handler.equals("b")) {
          unsubscribe(handler);
        }
      }
    } finally {
      dispatching = false;
    }
    handlers.removeAll(later);
    later.clear();
  }

  public static String run() throws Exception {
    var bus = new GuardedBus();
    bus.dispatch();
    return bus.handlers.toString();
  }
}

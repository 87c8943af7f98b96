// kind: clean
// want: [x, y, z] [y]
// about: a dispatching flag makes the helper defer its removal during the loop
import java.util.ArrayList;
import java.util.List;

public class ReentrantBus {
  private final List<String> topics = new ArrayList<>(List.of("x", "y", "z"));
  private final List<String> doomed = new ArrayList<>();
  private boolean dispatching;

  void unsubscribe(String topic) {
    if (dispatching) {
      doomed.add(topic);
    } else {
      topics.remove(topic);
    }
  }

  List<String> dispatch() {
    List<String> told = new ArrayList<>();
    dispatching = true;
    try {
      for (String topic : topics) {
        told.add(topic);
        if (!topic.equals("y")) unsubscribe(topic);
      }
    } finally {
      dispatching = false;
    }
    topics.removeAll(doomed);
    doomed.clear();
    return told;
  }

  public static String run() throws Exception {
    ReentrantBus bus = new ReentrantBus();
    return bus.dispatch() + " " + bus.topics;
  }
}

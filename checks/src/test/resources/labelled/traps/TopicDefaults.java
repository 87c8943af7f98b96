// kind: bug
// want: {news=[bob]}
// fix: exact
// about: loop over getOrDefault with an immutable default
import java.util.*;

public class TopicDefaults {
  private final Map<String, List<String>> subscribers = new HashMap<>();
  void dropGuests(String topic) {
    for (String name : subscribers.getOrDefault(topic, List.of())) {
      if (name.startsWith("guest")) {
        subscribers.get(topic).remove(name);
      }
    }
  }
  public static String run() throws Exception {
    TopicDefaults x = new TopicDefaults();
    x.subscribers.put("news", new ArrayList<>(List.of("guest1","guest2","bob")));
    x.dropGuests("news");
    x.dropGuests("sport");
    return x.subscribers.toString();
  }
}

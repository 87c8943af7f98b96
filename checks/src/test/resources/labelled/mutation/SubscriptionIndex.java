// kind: clean
// want: {news=[c2]}
// about: inner sets change freely and the outer map only through its iterator
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

public class SubscriptionIndex {
  private final Map<String, Set<String>> byTopic = new TreeMap<>();

  void disconnect(String client) {
    Iterator<String> topics = byTopic.keySet().iterator();
    while (topics.hasNext()) {
      String topic = topics.next();
      byTopic.get(topic).remove(client);
      removeWhen(byTopic.get(topic).isEmpty(), topics);
    }
  }

  private static void removeWhen(boolean condition, Iterator<?> position) {
    if (condition) position.remove();
  }

  public static String run() throws Exception {
    SubscriptionIndex index = new SubscriptionIndex();
    index.byTopic.put("alerts", new TreeSet<>(Set.of("c1")));
    index.byTopic.put("news", new TreeSet<>(Set.of("c1", "c2")));
    index.disconnect("c1");
    return index.byTopic.toString();
  }
}

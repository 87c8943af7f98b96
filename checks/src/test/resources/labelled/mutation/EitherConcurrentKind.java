// kind: clean
// want: [b]
// about: both arms of a conditional initialiser are concurrent sets
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArraySet;

public class EitherConcurrentKind {
  private final Set<String> topics;

  EitherConcurrentKind(boolean sorted) {
    topics = sorted ? new ConcurrentSkipListSet<>() : new CopyOnWriteArraySet<>();
  }

  void dropPrivate() {
    for (String topic : topics) {
      if (topic.startsWith("_")) {
        topics.remove(topic);
      }
    }
  }

  public static String run() throws Exception {
    EitherConcurrentKind broker = new EitherConcurrentKind(false);
    broker.topics.addAll(List.of("_a", "b", "_c"));
    broker.dropPrivate();
    return broker.topics.toString();
  }
}

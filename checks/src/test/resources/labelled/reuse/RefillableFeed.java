// kind: clean
// want: ab
// about: an iterator over a live queue is drained again after the queue is refilled
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class RefillableFeed {
  static final class Feed implements Iterator<String> {
    private final Deque<String> buffer = new ArrayDeque<>();

    void offer(String item) {
      buffer.add(item);
    }

    @Override
    public boolean hasNext() {
      return !buffer.isEmpty();
    }

    @Override
    public String next() {
      return buffer.remove();
    }
  }

  static String pump(List<String> packets) {
    Feed feed = new Feed();
    StringBuilder out = new StringBuilder();
    for (String packet : packets) {
      feed.offer(packet);
      while (feed.hasNext()) {
        out.append(feed.next());
      }
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return pump(List.of("a", "b"));
  }
}

import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

public class JobBoard {
  private final Queue<String> open = new ConcurrentLinkedQueue<>(List.of("a", "b"));
  Collection<String> getOpen() {
    return open;
  }
  void finishAll() {
    open.clear();
  }
}

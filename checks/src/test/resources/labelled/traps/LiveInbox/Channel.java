import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;

public class Channel {
  private final Queue<String> queue = new ArrayDeque<>(List.of("hello"));
  public Iterator<String> inbox() { 
    return new Iterator<>() {
      public boolean hasNext() { return !queue.isEmpty(); }
      public String next() { return queue.remove(); }
    };
  }
  public void send(String message) { queue.add("pong"); }
}
// kind: clean
// want: 2 0
// about: a method consumes a stream field after swapping an empty stream into it
import java.util.stream.Stream;

public class HandOverPending {
  private Stream<String> pending = Stream.of("a", "b");

  long flush() {
    Stream<String> batch = pending;
    pending = Stream.empty();
    return batch.count();
  }

  public static String run() throws Exception {
    HandOverPending outbox = new HandOverPending();
    return outbox.flush() + " " + outbox.flush();
  }
}

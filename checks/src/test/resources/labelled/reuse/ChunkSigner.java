// kind: bug
// want: 5:abcde
// fix: exact
// about: a Spliterator is walked by tryAdvance and then by forEachRemaining
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;

public class ChunkSigner {
  static String frame(List<String> chunks) {
    Spliterator<String> parts = chunks.spliterator();
    AtomicInteger length = new AtomicInteger();
    while (parts.tryAdvance(part -> length.addAndGet(part.length()))) {
      // only the length is needed here
    }
    StringBuilder out = new StringBuilder().append(length.get()).append(':');
    parts.forEachRemaining(out::append);
    return out.toString();
  }

  public static String run() throws Exception {
    List<String> chunks = List.of("ab", "cde");
    return frame(chunks);
  }
}

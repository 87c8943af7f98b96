// kind: clean
// want: h:[a, b]
// about: one tryAdvance takes the head and a stream takes the tail
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class SpliteratorHeadTail {
  static String split(Stream<String> lines) {
    Spliterator<String> rest = lines.spliterator();
    StringBuilder head = new StringBuilder();
    if (!rest.tryAdvance(head::append)) {
      return "";
    }
    return head + ":" + StreamSupport.stream(rest, false).toList();
  }

  public static String run() throws Exception {
    return split(Stream.of("h", "a", "b"));
  }
}

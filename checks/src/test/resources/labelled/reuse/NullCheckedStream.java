// kind: clean
// want: 2
// about: a helper only checks its stream argument before the terminal operation
import java.util.Objects;
import java.util.stream.Stream;

public class NullCheckedStream {
  private static void require(Stream<?> source, String name) {
    if (source == null) {
      throw new IllegalArgumentException(name);
    }
  }

  static long count(Stream<String> events) {
    require(events, "events");
    Objects.requireNonNull(events);
    return events.count();
  }

  public static String run() throws Exception {
    return String.valueOf(count(Stream.of("a", "b")));
  }
}

// kind: bug
// want: [names:, a, b]
// fix: open
// about: a stream is closed by try-with-resources and collected afterwards
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class ClosedTooSoon {

  public static String run() throws Exception {
    Stream<String> names = Stream.of("a", "b");
    List<String> out = new ArrayList<>();
    try (names) {
      out.add("names:");
    }
    out.addAll(names.toList());
    return out.toString();
  }
}

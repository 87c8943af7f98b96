// kind: bug
// want: [b, c]
// fix: exact
// about: anyMatch is used to move behind a marker, and its answer is dropped
import java.util.List;
import java.util.stream.Stream;

public class MarkerThenBody {
  static List<String> body(List<String> lines) {
    Stream<String> s = lines.stream();
    s.anyMatch("---"::equals);
    return s.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(body(List.of("a", "---", "b", "c")));
  }
}

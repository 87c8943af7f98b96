// kind: bug
// want: [x, y]
// fix: exact
// about: a stream parameter is adapted; the first loop skips the preamble
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class ScriptBody {
  static List<String> body(Stream<String> source) {
    Iterable<String> lines = source::iterator;
    for (String line : lines) {
      if (line.equals("BEGIN")) break;
    }
    List<String> body = new ArrayList<>();
    for (String line : lines) body.add(line);
    return body;
  }
  public static String run() throws Exception {
    return body(Stream.of("#!", "BEGIN", "x", "y")).toString();
  }
}

// kind: bug
// want: id [1, 2]
// fix: exact
// about: a helper takes the header from the stream through a mapped search
import java.util.stream.Stream;

public class TitleHelper {
  static String header(Stream<String> lines) {
    return lines.filter(l -> !l.isBlank()).findFirst().orElseThrow();
  }
  static String read(String text) {
    Stream<String> lines = text.lines();
    String header = header(lines);
    return header + " " + lines.map(Integer::valueOf).toList();
  }
  public static String run() throws Exception {
    return read("id\n1\n2");
  }
}

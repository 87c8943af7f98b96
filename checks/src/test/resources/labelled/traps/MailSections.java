// kind: bug
// want: [To: a] [hi]
// fix: exact
// about: headers up to the blank line, then the body, from stream::iterator
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class MailSections {
  static String split(List<String> raw) {
    Stream<String> stripped = raw.stream().map(String::strip);
    Iterable<String> lines = stripped::iterator;
    List<String> headers = new ArrayList<>();
    for (String line : lines) {
      if (line.isEmpty()) break;
      headers.add(line);
    }
    List<String> body = new ArrayList<>();
    for (String line : lines) body.add(line);
    return headers + " " + body;
  }
  public static String run() throws Exception {
    return split(List.of("To: a", "", "hi"));
  }
}

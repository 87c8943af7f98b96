// kind: bug
// want: 3 [a, b, c]
// fix: exact
// about: the stream is assigned in a branch, and its text is reassigned afterwards
import java.util.Arrays;
import java.util.stream.Stream;

public class FieldSplitter {
  static String parse(String line) {
    Stream<String> fields;
    if (line.contains(":")) {
      fields = Arrays.stream(line.substring(0, line.indexOf(':')).split(","));
    } else {
      return "";
    }
    line = line.substring(line.indexOf(':') + 1);
    long n = fields.count();
    return line.isEmpty() ? "" : n + " " + fields.toList();
  }
  public static String run() throws Exception {
    return parse("a,b,c:rest:more");
  }
}

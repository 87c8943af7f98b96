// kind: bug
// want: [hi Jo, bye]
// fix: exact
// about: the lost write calls a helper with a checked exception, so replaceAll would not compile
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

public class TemplateExpansion {
  private static String expand(String line) throws IOException {
    if (line.contains("${")) {
      throw new IOException("unknown syntax: " + line);
    }
    return line.replace("$name", "Jo");
  }

  static void expandAll(List<String> lines) throws IOException {
    for (String line : lines) {
      line = expand(line);
    }
  }

  public static String run() throws Exception {
    List<String> lines = Arrays.asList("hi $name", "bye");
    expandAll(lines);
    return lines.toString();
  }
}

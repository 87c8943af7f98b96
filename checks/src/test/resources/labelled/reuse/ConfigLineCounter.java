// kind: bug
// want: 2 settings, 1 comments
// fix: exact
// about: a reader's line stream gets two terminals; calling lines() again would find nothing
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.Stream;

public class ConfigLineCounter {
  static String summarise(String text) throws IOException {
    try (BufferedReader reader = new BufferedReader(new StringReader(text))) {
      Stream<String> lines = reader.lines().map(String::trim);
      long settings = lines.filter(line -> line.contains("=")).count();
      long comments = lines.filter(line -> line.startsWith("#")).count();
      return settings + " settings, " + comments + " comments";
    }
  }

  public static String run() throws Exception {
    String text = "a=1\n # note\nb=2\n";
    return summarise(text);
  }
}

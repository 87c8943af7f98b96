// kind: bug
// want: 2
// fix: exact
// about: the filter asks a flag object of the library that is set between the counts
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

public class ConfigToggled {
  static long hidden(List<String> files, Properties settings) {
    Stream<String> visible = files.stream()
        .filter(f -> !f.startsWith(settings.getProperty("hide", "?")));
    long before = visible.count();
    settings.setProperty("hide", ".");
    return before - visible.count();
  }

  public static String run() throws Exception {
    return "" + hidden(List.of(".a", ".b", "c"), new Properties());
  }
}

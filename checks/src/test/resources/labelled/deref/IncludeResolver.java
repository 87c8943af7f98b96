// kind: bug
// want: {a=<x>, b=plain}
// fix: exact
// about: a map value variable is assigned from a call with a checked exception and never read
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

public class IncludeResolver {
  private static String load(String reference) throws IOException {
    if (reference.length() < 2) {
      throw new IOException("empty reference");
    }
    return "<" + reference.substring(1) + ">";
  }

  static void resolve(Map<String, String> settings) throws IOException {
    for (String value : settings.values()) {
      if (value.startsWith("@")) {
        value = load(value);
      }
    }
  }

  public static String run() throws Exception {
    Map<String, String> settings = new TreeMap<>(Map.of("a", "@x", "b", "plain"));
    resolve(settings);
    return settings.toString();
  }
}

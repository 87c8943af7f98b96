// kind: bug
// want: {a=x, b=y}
// fix: exact
// about: the for-each variable over a map's values is assigned its trimmed text
import java.util.Map;
import java.util.TreeMap;

public class TrimmedSettings {
  private final Map<String, String> settings = new TreeMap<>(Map.of("a", " x", "b", "y "));

  void tidy() {
    for (String value : settings.values()) {
      value = value.trim();
    }
  }

  public static String run() throws Exception {
    TrimmedSettings config = new TrimmedSettings();
    config.tidy();
    return config.settings.toString();
  }
}

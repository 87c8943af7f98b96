// kind: bug
// want: {host=h, port=1}
// fix: exact
// about: removes from the original map instead of the copy that is returned
import java.util.Map;
import java.util.TreeMap;

public class PublicSettings {
  static Map<String, String> redacted(Map<String, String> settings) {
    Map<String, String> copy = new TreeMap<>(settings);
    for (String key : settings.keySet()) {
      if (key.startsWith("auth")) {
        settings.remove(key);
      }
    }
    return copy;
  }
  public static String run() throws Exception {
    return redacted(new TreeMap<>(Map.of("auth", "x", "host", "h", "port", "1"))).toString();
  }
}

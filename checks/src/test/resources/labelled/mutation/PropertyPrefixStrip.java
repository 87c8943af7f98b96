// kind: clean
// want: [url]
// about: stringPropertyNames returns a detached set
import java.util.Map;
import java.util.Properties;

public class PropertyPrefixStrip {
  static void stripTestKeys(Properties config) {
    for (String name : config.stringPropertyNames()) {
      if (name.startsWith("test.")) {
        config.remove(name);
      }
    }
  }

  public static String run() throws Exception {
    Properties config = new Properties();
    config.putAll(Map.of("test.a", "1", "url", "u", "test.b", "2"));
    stripTestKeys(config);
    return config.keySet().toString();
  }
}

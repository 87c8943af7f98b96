// kind: bug
// want: [host]
// fix: exact
// about: the else branch removes while the then branch rewrites the entry, in Map.forEach
import java.util.Map;
import java.util.TreeMap;

public class SecretScrubber {
  static void scrub(Map<String, String> settings) {
    settings.forEach(
        (key, value) -> {
          if (!key.endsWith("key")) {
            settings.put(key, value.trim());
          } else {
            settings.remove(key);
          }
        });
  }

  public static String run() throws Exception {
    Map<String, String> settings =
        new TreeMap<>(Map.of("apikey", "1", "host", " h ", "sshkey", "2"));
    scrub(settings);
    return settings.keySet().toString();
  }
}

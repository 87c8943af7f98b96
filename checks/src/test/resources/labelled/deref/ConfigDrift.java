// kind: clean
// want: [b]
// about: an Optional component is compared with another Optional built on the spot
import java.util.List;
import java.util.Map;
import java.util.Optional;

public class ConfigDrift {
  record Setting(String key, Optional<String> value) {}

  static List<String> drifted(List<Setting> settings, Map<String, String> live) {
    return settings.stream()
        .filter(s -> !s.value().equals(Optional.ofNullable(live.get(s.key()))))
        .map(Setting::key)
        .toList();
  }

  public static String run() throws Exception {
    List<Setting> settings = List.of(new Setting("a", Optional.empty()), new Setting("b", Optional.of("1")));
    return drifted(settings, Map.of("b", "2")).toString();
  }
}

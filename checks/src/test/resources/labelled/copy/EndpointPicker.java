// kind: waste
// want: https://b none
// fix: exact
// about: all matches are collected to take a guarded first element
import java.util.List;
import java.util.stream.Collectors;

public class EndpointPicker {
  static String secure(List<String> endpoints) {
    List<String> candidates =
        endpoints.stream()
            .map(String::trim)
            .filter(endpoint -> endpoint.startsWith("https:"))
            .collect(Collectors.toList());
    return candidates.isEmpty() ? "none" : candidates.get(0);
  }

  public static String run() throws Exception {
    String some = secure(List.of("http://a", " https://b", "https://c"));
    String none = secure(List.of("http://a"));
    return some + " " + none;
  }
}

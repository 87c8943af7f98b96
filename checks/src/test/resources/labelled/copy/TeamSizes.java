// kind: waste
// want: {blue=1, red=2}
// fix: exact
// about: inside a Map.forEach lambda each value list is copied for a counting loop
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class TeamSizes {
  static Map<String, Integer> named(Map<String, List<String>> teams) {
    Map<String, Integer> sizes = new TreeMap<>();
    teams.forEach(
        (team, members) -> {
          int count = 0;
          for (String member : new ArrayList<>(members)) {
            if (!member.isBlank()) {
              count++;
            }
          }
          sizes.put(team, count);
        });
    return sizes;
  }

  public static String run() throws Exception {
    return named(Map.of("red", List.of("a", "b"), "blue", List.of("c", " "))).toString();
  }
}

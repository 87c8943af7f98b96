// kind: bug
// want: 7
// fix: exact
// about: the iterated list is used as the map key instead of its loop variable
import java.util.List;
import java.util.Map;

public class ZonePostage {
  static int postage(List<String> zones, Map<String, Integer> rates) {
    int total = 0;
    for (String zone : zones) {
      total += rates.getOrDefault(zones, 0);
    }
    return total;
  }

  public static String run() throws Exception {
    return "" + postage(List.of("eu", "us"), Map.of("eu", 3, "us", 4));
  }
}

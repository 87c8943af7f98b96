// kind: clean
// want: 1
// about: entries are looked up in another map's entry set
import java.util.Map;

public class VisitedPairs {
  static long unchanged(Map<String, Integer> before, Map<String, Integer> after) {
    var old = before.entrySet();
    return after.entrySet().stream().filter(old::contains).count();
  }

  public static String run() throws Exception {
    return "" + unchanged(Map.of("a", 1, "b", 2), Map.of("a", 1, "b", 3));
  }
}

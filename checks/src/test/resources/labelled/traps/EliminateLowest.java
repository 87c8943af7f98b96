// kind: bug
// want: {b=2, c=3}
// fix: exact
// about: drops the candidates with the fewest votes; the minimum is read from the live map
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

public class EliminateLowest {
  static void eliminateLowest(Map<String, Integer> votes) {
    for (String name : votes.keySet()) {
      if (votes.get(name).equals(Collections.min(votes.values()))) {
        votes.remove(name);
      }
    }
  }
  public static String run() throws Exception {
    Map<String, Integer> m = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    eliminateLowest(m);
    return m.toString();
  }
}

// kind: clean
// want: {a=0, b=5}
// about: a put of another key is guarded by containsKey, so it only overwrites
import java.util.Map;
import java.util.TreeMap;

public class GuardedOverwrite {
  static void resetPartners(TreeMap<String, Integer> scores, Map<String, String> partners) {
    for (String player : scores.keySet()) {
      String partner = partners.getOrDefault(player, player + "?");
      if (scores.containsKey(partner)) {
        scores.put(partner, 0);
      }
    }
  }

  public static String run() throws Exception {
    TreeMap<String, Integer> scores = new TreeMap<>(Map.of("a", 3, "b", 5));
    resetPartners(scores, Map.of("b", "a"));
    return scores.toString();
  }
}

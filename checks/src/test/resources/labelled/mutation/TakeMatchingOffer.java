// kind: clean
// want: b [a, c]
// about: the removal is part of the return expression
import java.util.Map;
import java.util.TreeMap;

public class TakeMatchingOffer {
  static String take(Map<String, String> offers, String prefix) {
    for (String id : offers.keySet()) {
      if (id.startsWith(prefix)) {
        return offers.remove(id);
      }
    }
    return null;
  }

  public static String run() throws Exception {
    Map<String, String> offers = new TreeMap<>(Map.of("a", "a", "b", "b", "c", "c"));
    return take(offers, "b") + " " + offers.keySet();
  }
}

// kind: bug
// want: {a=30, b=30, c=30}
// fix: exact
// about: each share is divided by the live size
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EqualShares {
  static Map<String, Integer> payOutEqually(List<String> winners, int pot) {
    Map<String, Integer> paid = new TreeMap<>();
    for (String winner : winners) {
      paid.put(winner, pot / winners.size());
      winners.remove(winner);
    }
    return paid;
  }
  public static String run() throws Exception {
    return payOutEqually(new ArrayList<>(List.of("a", "b", "c")), 90).toString();
  }
}

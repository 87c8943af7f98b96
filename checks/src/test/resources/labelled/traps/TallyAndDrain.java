// kind: bug
// want: {a=2, b=1, c=1}
// fix: exact
// about: a while loop removes all copies of the element, so a snapshot visits removed ones
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class TallyAndDrain {
  static Map<String, Integer> tally(List<String> ballots) {
    Map<String, Integer> counts = new TreeMap<>();
    for (String name : ballots) {
      int count = 0;
      while (ballots.remove(name)) {
        count++;
      }
      counts.put(name, count);
    }
    return counts;
  }
  public static String run() throws Exception {
    return tally(new ArrayList<>(List.of("a", "b", "a", "c"))).toString();
  }
}

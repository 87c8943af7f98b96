// kind: clean
// want: ann beats a score of 7
// fix: exact
// about: the name of the first and the value of the second
import java.util.*;

public class TopTwoKeys {
  public static String run() {
    Map<String, Integer> ranking = new LinkedHashMap<>();
    ranking.put("ann", 10);
    ranking.put("bob", 7);
    Iterator<String> names = ranking.keySet().iterator();
    if (!names.hasNext() || ranking.size() < 2) return "no contest";
    String winner = names.next();
    int runnerUpScore = ranking.get(names.next());
    return winner + " beats a score of " + runnerUpScore;
  }
}

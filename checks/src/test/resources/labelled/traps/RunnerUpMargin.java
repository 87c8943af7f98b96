// kind: clean
// want: ann by 3
// fix: exact
// about: the leader and the score of the runner-up
import java.util.*;

public class RunnerUpMargin {
  public static String run() {
    Map<String, Integer> ranking = new LinkedHashMap<>();
    ranking.put("ann", 10);
    ranking.put("bob", 7);
    Iterator<String> names = ranking.keySet().iterator();
    if (ranking.size() >= 2 && names.hasNext()) {
      String leader = names.next();
      int margin = ranking.get(leader) - ranking.get(names.next());
      return leader + " by " + margin;
    }
    return "no contest";
  }
}

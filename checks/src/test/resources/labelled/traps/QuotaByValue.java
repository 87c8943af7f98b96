// kind: bug
// want: [5, 3]
// fix: exact
// about: drops what exceeds the budget, by value
import java.util.*;

public class QuotaByValue {
  public static String run() {
    List<Integer> costs = new ArrayList<>(List.of(5, 3, 5, 4));
    int spent = 0;
    for (int i = 0; i < costs.size(); i++) {
      Integer cost = costs.get(i);
      if (spent + cost > 8) costs.remove(cost);
      else spent += cost;
    }
    return costs.toString();
  }
}

// kind: bug
// want: [4, 5] 1
// fix: exact
// about: a lazy filter depends on the budget that the loop spends
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

public class AffordableJobs {
  private int budget = 10;
  private final List<Integer> costs = new ArrayList<>(List.of(4, 5, 6, 3));
  private final List<Integer> bought = new ArrayList<>();
  void buyWhatWeCan() {
    for (Integer cost : Iterables.filter(costs, c -> c <= budget)) {
      budget -= cost;
      bought.add(cost);
      costs.remove(cost);
    }
  }
  public static String run() throws Exception {
    AffordableJobs a = new AffordableJobs();
    a.buyWhatWeCan();
    return a.bought + " " + a.budget;
  }
}

// kind: bug
// want: [2, 4]
// fix: exact
// about: totals after each step of a model in another file
import java.util.*;
import java.util.stream.*;

public class SimulationTotals {
  public static String run() {
    Model model = new Model();
    IntStream populations = model.populations();
    List<Integer> totals = new ArrayList<>();
    for (int year = 0; year < 2; year++) {
      totals.add(populations.sum());
      model.step();
    }
    return totals.toString();
  }
}

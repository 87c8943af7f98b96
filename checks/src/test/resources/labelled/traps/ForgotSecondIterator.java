// kind: bug
// want: 3 30
// fix: exact
// about: the second list is to be summed, but the iterator is not renewed
import java.util.*;

public class ForgotSecondIterator {
  public static String run() {
    List<Integer> income = List.of(1, 2);
    List<Integer> costs = List.of(10, 20);
    if (income.size() != costs.size()) return "mismatch";
    Iterator<Integer> it = income.iterator();
    int totalIncome = 0;
    while (it.hasNext()) totalIncome += it.next();
    int totalCosts = 0;
    while (it.hasNext()) totalCosts += it.next();
    return totalIncome + " " + totalCosts;
  }
}

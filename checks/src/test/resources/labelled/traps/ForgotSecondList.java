// kind: bug
// want: 70
// fix: exact
// about: the author forgot to point the iterator at the second list
import java.util.*;

public class ForgotSecondList {
  public static String run() {
    return "" + balance(List.of(60, 40), List.of(10, 20));
  }

  static int balance(List<Integer> credits, List<Integer> debits) {
    int total = 0;
    Iterator<Integer> it = credits.iterator();
    while (it.hasNext()) {
      total += it.next();
    }
    // now the debits
    while (it.hasNext()) {
      total -= it.next();
    }
    return total;
  }
}

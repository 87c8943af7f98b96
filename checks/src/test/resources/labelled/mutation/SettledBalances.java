// kind: bug
// want: [5, 9]
// fix: exact
// about: a C-style iterator loop removes through the list under a comment
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;

public class SettledBalances {
  static void dropSettled(List<Long> balances) {
    for (Iterator<Long> it = balances.iterator(); it.hasNext(); ) {
      Long balance = it.next();
      // nothing is owed any more
      if (balance <= 0) {
        balances.remove(balance);
      }
    }
  }

  public static String run() throws Exception {
    List<Long> balances = Lists.newArrayList(0L, 5L, -1L, 9L);
    dropSettled(balances);
    return balances.toString();
  }
}

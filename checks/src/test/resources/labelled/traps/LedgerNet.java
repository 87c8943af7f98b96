// kind: bug
// want: 7
// fix: exact
// about: the wrong stream is summed; the other is only checked for null
import java.util.Objects;
import java.util.stream.IntStream;

public class LedgerNet {
  static int net(IntStream credits, IntStream debits) {
    Objects.requireNonNull(credits);
    Objects.requireNonNull(debits);
    int totalCredits = credits.sum();
    int totalDebits = credits.sum();
    return totalCredits - totalDebits;
  }
  public static String run() throws Exception {
    return "" + net(IntStream.of(4, 6), IntStream.of(3));
  }
}

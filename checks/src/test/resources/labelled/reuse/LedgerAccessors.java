// kind: clean
// want: 2 of 3, sum 4
// about: a getter-like method builds a fresh stream on each call
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

public class LedgerAccessors {
  record Ledger(List<Integer> postings) {
    IntStream amounts() {
      return postings.stream().mapToInt(Integer::intValue);
    }
  }

  static String describe(Ledger ledger) {
    Supplier<IntStream> amounts = ledger::amounts;
    long credits = ledger.amounts().filter(a -> a > 0).count();
    long all = ledger.amounts().count();
    int sum = amounts.get().filter(a -> a > 0).sum() + amounts.get().filter(a -> a < 0).sum();
    return credits + " of " + all + ", sum " + sum;
  }

  public static String run() throws Exception {
    return describe(new Ledger(List.of(5, -3, 2)));
  }
}

// kind: bug
// want: 30
// fix: exact
// about: a line was duplicated by a merge
import java.util.List;
import java.util.stream.Stream;

public class DoubleCharge {
  static int balance;
  static void charge(int amount) { balance += amount; }
  static void settle(List<Integer> fees) {
    Stream<Integer> due = fees.stream().filter(f -> f > 0);
    due.forEach(DoubleCharge::charge);
    due.forEach(DoubleCharge::charge);
  }
  public static String run() throws Exception {
    settle(List.of(10, 20)); return "" + balance;
  }
}

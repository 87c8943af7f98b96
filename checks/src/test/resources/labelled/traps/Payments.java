// kind: clean
// want: [70, 5] 20
// fix: exact
// about: a deque of payments, one of which is refused
import java.util.*;

public class Payments {
  private final Deque<Integer> due = new ArrayDeque<>(List.of(10, 20, 70, 5));
  private int balance = 50;

  private boolean pay(int amount) {
    if (amount > balance) throw new IllegalArgumentException("funds");
    balance -= amount;
    return true;
  }

  void settle() {
    for (Integer amount : due) if (pay(amount)) due.remove(amount);
  }

  public static String run() {
    Payments p = new Payments();
    try {
      p.settle();
    } catch (IllegalArgumentException e) {
      // keep the rest for tomorrow
    }
    return p.due + " " + p.balance;
  }
}

// kind: clean
// want: 5
// about: the copy is taken under a lock and read after the unlock
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

public class LockedLedger {
  private final ReentrantLock lock = new ReentrantLock();
  private final List<Integer> amounts = new ArrayList<>(List.of(2, 3));

  int total() {
    List<Integer> snapshot;
    lock.lock();
    try {
      snapshot = new ArrayList<>(amounts);
    } finally {
      lock.unlock();
    }
    int total = 0;
    for (int amount : snapshot) {
      total += amount;
    }
    return total;
  }

  public static String run() throws Exception {
    return "" + new LockedLedger().total();
  }
}

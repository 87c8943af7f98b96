// kind: clean
// want: 3
// about: a ConcurrentHashMap's values are copied for a reading loop
import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public class SnapshotGauges {
  private final Map<String, Integer> gauges = new ConcurrentHashMap<>();

  int total() {
    int total = 0;
    for (int value : new ArrayList<>(gauges.values())) {
      total += value;
    }
    return total;
  }

  public static String run() throws Exception {
    SnapshotGauges board = new SnapshotGauges();
    Thread writer = new Thread(() -> board.gauges.putAll(Map.of("a", 1, "b", 2)));
    writer.start();
    board.total();
    writer.join();
    return "" + board.total();
  }
}

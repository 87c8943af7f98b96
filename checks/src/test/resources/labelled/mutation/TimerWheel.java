// kind: clean
// want: {9=c}
// about: a headMap of a skip-list map declared as SortedMap is visited while keys are removed
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;

public class TimerWheel {
  private final SortedMap<Integer, String> timers;

  TimerWheel() {
    this(Map.of());
  }

  TimerWheel(Map<Integer, String> initial) {
    this.timers = new ConcurrentSkipListMap<>(initial);
  }

  public static String run() throws Exception {
    var wheel = new TimerWheel(Map.of(1, "a", 2, "b", 9, "c"));
    for (int due : wheel.timers.headMap(5).keySet()) {
      wheel.timers.remove(due);
    }
    return wheel.timers.toString();
  }
}

// kind: bug
// want: [3, 2, 1]
// fix: exact
// about: a field that the source's getter reads is set in each round
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class ThresholdSweep {
  static List<Long> sweep(Readings readings, List<Integer> levels) {
    List<Long> counts = new ArrayList<>();
    Stream<Integer> alarms = readings.getAlarms();
    for (int level : levels) {
      readings.threshold = level;
      counts.add(alarms.count());
    }
    return counts;
  }
  public static String run() throws Exception {
    return String.valueOf(sweep(new Readings(), List.of(0, 10, 20)));
  }
}

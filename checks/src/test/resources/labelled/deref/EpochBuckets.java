// kind: clean
// want: [1]
// about: an int counter is multiplied by a long before a lookup among Longs
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class EpochBuckets {
  private static final long HOUR = 3600;

  static List<Integer> busyHours(Set<Long> starts) {
    List<Integer> busy = new ArrayList<>();
    for (int hour = 0; hour < 24; hour++) {
      if (starts.contains(hour * HOUR)) {
        busy.add(hour);
      }
    }
    return busy;
  }

  public static String run() throws Exception {
    return busyHours(Set.of(3600L)).toString();
  }
}

// kind: bug
// want: [4, null, 6]
// fix: exact
// about: a helper removes during the loop from a list with nulls, which List.copyOf would reject
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class NullableReadings {
  private final List<Integer> readings = new ArrayList<>(Arrays.asList(-1, 4, null, -2, 6));

  private void discard(Integer reading) {
    readings.remove(reading);
  }

  void scrub() {
    for (Integer reading : readings) {
      if (reading != null && reading < 0) {
        discard(reading);
      }
    }
  }

  public static String run() throws Exception {
    var log = new NullableReadings();
    log.scrub();
    return log.readings.toString();
  }
}

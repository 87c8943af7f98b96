// kind: bug
// want: {a=[3]}
// fix: exact
// about: local bucket with an immutable default
import java.util.*;

public class LocalDefault {
  static void trim(Map<String, List<Integer>> readings, String sensor) {
    List<Integer> values = readings.getOrDefault(sensor, List.of());
    for (Integer value : values) {
      if (value < 0) {
        values.remove(value);
      }
    }
  }
  public static String run() throws Exception {
    Map<String, List<Integer>> m = new HashMap<>();
    m.put("a", new ArrayList<>(List.of(-1,-2,3)));
    trim(m, "a");
    trim(m, "b");
    return m.toString();
  }
}

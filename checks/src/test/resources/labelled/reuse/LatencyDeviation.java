// kind: bug
// want: [-10, 0, 10]
// fix: exact
// about: a primitive iterator is drained for the mean and then read for deviations
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;

public class LatencyDeviation {
  static List<Long> deviations(long[] micros) {
    PrimitiveIterator.OfLong samples = Arrays.stream(micros).iterator();
    long total = 0;
    while (samples.hasNext()) {
      total += samples.nextLong();
    }
    long mean = total / micros.length;
    List<Long> out = new ArrayList<>();
    while (samples.hasNext()) {
      out.add(samples.nextLong() - mean);
    }
    return out;
  }

  public static String run() throws Exception {
    return deviations(new long[] {10, 20, 30}).toString();
  }
}

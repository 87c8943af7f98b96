// kind: waste
// want: 940
// fix: exact
// about: toArray with a constructor reference goes through a final local to one loop
import java.util.Collection;
import java.util.List;

public class KilnPeak {
  static int peak(Collection<Integer> degrees) {
    final Integer[] samples = degrees.toArray(Integer[]::new);
    int peak = Integer.MIN_VALUE;
    for (int sample : samples) {
      peak = Math.max(peak, sample);
    }
    return peak;
  }

  public static String run() throws Exception {
    return String.valueOf(peak(List.of(610, 940, 880)));
  }
}

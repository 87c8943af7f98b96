// kind: bug
// want: 2 [5, 9]
// fix: exact
// about: the source array is overwritten between two uses of a stream, so a fresh one would differ
import java.util.Arrays;
import java.util.stream.IntStream;

public class ThresholdArray {
  static String snapshot(int[] counters) {
    IntStream busy = Arrays.stream(counters).filter(c -> c > 0);
    int[] values = busy.toArray();
    Arrays.fill(counters, 0);
    return busy.count() + " " + Arrays.toString(values);
  }

  public static String run() throws Exception {
    return snapshot(new int[] {5, 0, 9});
  }
}

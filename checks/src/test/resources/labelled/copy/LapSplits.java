// kind: waste
// want: 58
// fix: exact
// about: a full-length Arrays.copyOf is streamed for its minimum
import java.util.Arrays;

public class LapSplits {
  static long fastest(long[] laps) {
    return Arrays.stream(Arrays.copyOf(laps, laps.length)).filter(lap -> lap > 0).min().orElse(-1);
  }

  public static String run() throws Exception {
    return String.valueOf(fastest(new long[] {61, 0, 58, 63}));
  }
}

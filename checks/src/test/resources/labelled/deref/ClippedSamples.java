// kind: bug
// want: [[1, 9], [9, 3]]
// fix: exact
// about: the inner for-each variable over a row is clamped and never read again
import java.util.Arrays;

public class ClippedSamples {
  static void clip(int[][] frames, int i) {
    for (int[] frame : frames) {
      for (int sample : frame) {
        if (sample > i) {
          sample = i; // hard limit
        }
      }
    }
  }

  public static String run() throws Exception {
    int[][] frames = {{1, 12}, {40, 3}};
    clip(frames, 9);
    return Arrays.deepToString(frames);
  }
}

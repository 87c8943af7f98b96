// kind: bug
// want: [[5, -2], [-5, 0]]
// fix: exact
// about: the inner for-each variable over a 2-D array is assigned in two branches and never read
import java.util.Arrays;

public class SampleClipper {
  private final int[][] channels;

  SampleClipper(int[][] channels) {
    this.channels = channels;
  }

  void clip(int limit) {
    for (int i = 0; i < channels.length; i++) {
      for (int sample : channels[i]) {
        if (sample > limit) {
          sample = limit;
        } else if (sample < -limit) {
          sample = -limit;
        }
      }
    }
  }

  public static String run() throws Exception {
    SampleClipper audio = new SampleClipper(new int[][] {{9, -2}, {-7, 0}});
    audio.clip(5);
    return Arrays.deepToString(audio.channels);
  }
}

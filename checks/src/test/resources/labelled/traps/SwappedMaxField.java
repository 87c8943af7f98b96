// kind: bug
// want: [3, 9, 4] 9
// fix: exact
// about: sides swapped on a field that is reset first
import java.util.Arrays;

public class SwappedMaxField {
  private int peak;
  void measure(int[] samples) {
    peak = 0;
    for (int sample : samples) {
      if (sample > peak) sample = peak;
    }
  }

  public static String run() {
    int[] samples = {3, 9, 4};
    SwappedMaxField m = new SwappedMaxField();
    m.measure(samples);
    return Arrays.toString(samples) + " " + m.peak;
  }
}

// kind: clean
// want: [true, true, false, false]
// about: indices are collected before the loop writes the array that the filter reads
import java.util.Arrays;
import java.util.stream.IntStream;

public class DominoChain {
  static void step(boolean[] fallen) {
    int[] next = IntStream.range(1, fallen.length).filter(i -> fallen[i - 1]).toArray();
    for (int i : next) {
      fallen[i] = true;
    }
  }

  public static String run() throws Exception {
    boolean[] fallen = {true, false, false, false};
    step(fallen);
    return Arrays.toString(fallen);
  }
}

// kind: clean
// want: 9
// about: Arrays.copyOf takes a size field, so stale slots are left out
import java.util.Arrays;

public class RingBufferSum {
  private final int[] slots = {4, 5, 99, 99};
  private int length = 2;

  int sum() {
    int sum = 0;
    for (int value : Arrays.copyOf(slots, this.length)) {
      sum += value;
    }
    return sum;
  }

  public static String run() throws Exception {
    return String.valueOf(new RingBufferSum().sum());
  }
}

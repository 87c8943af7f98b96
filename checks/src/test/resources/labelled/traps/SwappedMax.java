// kind: bug
// want: 9 [3, 9, 4]
// fix: exact
// about: the sides of the assignment are swapped
import java.util.*;

public class SwappedMax {
  public static String run() {
    int[] values = {3, 9, 4};
    int max = 0;
    for (int value : values) {
      if (value > max) {
        value = max;
      }
    }
    return max + " " + Arrays.toString(values);
  }
}

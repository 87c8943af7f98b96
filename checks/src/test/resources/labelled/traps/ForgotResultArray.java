// kind: bug
// want: [1, 2] [2, 4]
// fix: exact
// about: the result array is never filled
import java.util.Arrays;

public class ForgotResultArray {
  static int[] doubled(int[] values) {
    int[] result = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int v = values[i];
      v *= 2;
    }
    return result;
  }

  public static String run() {
    int[] in = {1, 2};
    int[] out = doubled(in);
    return Arrays.toString(in) + " " + Arrays.toString(out);
  }
}

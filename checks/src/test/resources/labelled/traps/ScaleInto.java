// kind: bug
// want: [1, 2][2, 4]
// fix: exact
// about: the scaled value belongs in an output parameter that bounds the loop
import java.util.Arrays;

public class ScaleInto {
  static void scale(int[] in, int[] out) {
    if (in.length != out.length) {
      throw new IllegalArgumentException();
    }
    for (int i = 0; i < in.length; i++) {
      int v = in[i];
      v *= 2;
    }
  }
  public static String run() {
    int[] a = {1, 2};
    int[] b = new int[2];
    scale(a, b);
    return Arrays.toString(a) + Arrays.toString(b);
  }
}

// kind: bug
// want: [1, 2] [2, 4]
// fix: exact
// about: the store into the output parameter is missing
import java.util.Arrays;

public class GainStage {
  static void amplify(int[] input, int[] output, int gain) {
    for (int i = 0; i < input.length; i++) {
      int sample = input[i];
      sample *= gain;
    }
  }

  public static String run() throws Exception {
    int[] in = {1, 2};
    int[] out = new int[2];
    amplify(in, out, 2);
    return Arrays.toString(in) + " " + Arrays.toString(out);
  }
}

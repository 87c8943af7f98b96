// kind: bug
// want: [0.5, 1.0]
// fix: exact
// about: the scaled value belongs in a field made just before
import java.util.Arrays;

public class WeightsField {
  private final double[] weights;
  WeightsField(double[] raw) {
    weights = new double[raw.length];
    for (int i = 0; i < raw.length; i++) {
      double w = raw[i];
      w = w / 2;
    }
  }
  public static String run() {
    return Arrays.toString(new WeightsField(new double[] {1, 2}).weights);
  }
}

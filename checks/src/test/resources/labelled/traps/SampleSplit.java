// kind: bug
// want: [1.0, 2.0] [2.0, 4.0]
// fix: exact
// about: a boxed spliterator over a primitive array
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;

public class SampleSplit {
  static String both(double[] samples) {
    Spliterator<Double> source = Arrays.spliterator(samples);
    List<Double> raw = new ArrayList<>();
    List<Double> doubled = new ArrayList<>();
    source.forEachRemaining(raw::add);
    source.forEachRemaining(v -> doubled.add(v * 2));
    return raw + " " + doubled;
  }
  public static String run() throws Exception {
    return both(new double[] {1, 2});
  }
}

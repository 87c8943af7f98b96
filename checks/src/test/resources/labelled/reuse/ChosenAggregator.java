// kind: clean
// want: 9
// about: two lambdas capture one stream but only the chosen one runs
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

public class ChosenAggregator {
  static int aggregate(int[] values, boolean peak) {
    IntStream stream = Arrays.stream(values);
    Supplier<Integer> max = () -> stream.max().orElse(0);
    Supplier<Integer> sum = () -> stream.sum();
    return peak ? max.get() : sum.get();
  }

  public static String run() throws Exception {
    return String.valueOf(aggregate(new int[] {4, 9}, true));
  }
}

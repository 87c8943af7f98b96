// kind: waste
// want: 30
// fix: exact
// about: an IntStream goes through toArray only to be streamed again
import java.util.Arrays;
import java.util.stream.IntStream;

public class SquareSteps {
  static int energy(int steps) {
    int[] squares = IntStream.rangeClosed(1, steps).map(n -> n * n).toArray();
    return Arrays.stream(squares).sum();
  }

  public static String run() throws Exception {
    return "" + energy(4);
  }
}

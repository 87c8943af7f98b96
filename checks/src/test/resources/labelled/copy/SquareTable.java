// kind: waste
// want: 30
// fix: exact
// about: an IntStream goes to an array for one loop that updates a local
import java.util.stream.IntStream;

public class SquareTable {
  static long sumOfSquares(int upTo) {
    long sum = 0;
    for (int square : IntStream.rangeClosed(1, upTo).map(n -> n * n).toArray()) {
      sum += square;
    }
    return sum;
  }

  public static String run() throws Exception {
    return String.valueOf(sumOfSquares(4));
  }
}

// kind: bug
// want: [1, 3, 6]
// fix: exact
// about: the bound of a range grows in a loop
import java.util.*;
import java.util.stream.*;

public class RangeBoundMoves {
  public static String run() {
    int n = 1;
    IntStream upToN = IntStream.rangeClosed(1, n);
    List<Integer> sums = new ArrayList<>();
    while (n <= 3) {
      sums.add(upToN.sum());
      n++;
    }
    return sums.toString();
  }
}

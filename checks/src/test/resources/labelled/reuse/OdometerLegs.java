// kind: bug
// want: 60 30
// fix: exact
// about: a primitive iterator over an array is drained with nextLong twice, the first time in a try with finally
import java.util.Arrays;
import java.util.PrimitiveIterator;

public class OdometerLegs {

  public static String run() throws Exception {
    long[] legs = {10, 30, 20};
    PrimitiveIterator.OfLong it = Arrays.stream(legs).iterator();
    long total = 0;
    long longest = 0;
    try {
      while (it.hasNext()) {
        total += it.nextLong();
      }
    } finally {
      while (it.hasNext()) {
        longest = Math.max(longest, it.nextLong());
      }
    }
    return total + " " + longest;
  }
}

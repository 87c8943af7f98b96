// kind: bug
// want: 2
// fix: exact
// about: a digit written as a number among characters
import java.util.List;

public class DigitZeroChar {
  public static String run() {
    List<Character> bits = List.of('0', '1', '0');
    int zeros = 0;
    for (Character bit : bits) if (bit.equals(0)) zeros++;
    return "" + zeros;
  }
}

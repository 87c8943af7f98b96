// kind: bug
// want: 1
// fix: exact
// about: digit value looked up among digit characters
import java.util.*;

public class DigitValue {
  public static String run() {
    Set<Character> lucky = Set.of('7');
    int n = 0;
    for (char c : "172".toCharArray()) {
      if (lucky.contains(c - '0')) n++;
    }
    return "" + n;
  }
}

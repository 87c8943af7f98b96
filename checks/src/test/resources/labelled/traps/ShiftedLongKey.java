// kind: bug
// want: 1
// fix: exact
// about: an int product looked up among longs overflows
import java.util.*;

public class ShiftedLongKey {
  public static String run() {
    Set<Long> millis = Set.of(30L * 86_400_000);
    int n = 0;
    for (int days : new int[] {1, 30}) {
      if (millis.contains(days * 86_400_000)) n++;
    }
    return "" + n;
  }
}

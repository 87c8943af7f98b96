// kind: clean
// want: 3 [250, 199]
// fix: exact
// about: a harmless last step of a decomposition
import java.util.*;

public class LeftoverCents {
  public static String run() {
    int[] amounts = {250, 199};
    int dollars = 0;
    for (int cents : amounts) {
      dollars += cents / 100;
      cents %= 100;
    }
    return dollars + " " + Arrays.toString(amounts);
  }
}

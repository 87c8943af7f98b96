// kind: bug
// want: 2
// fix: exact
// about: neighbouring Integer elements, some null, are compared with !=
import java.util.Arrays;
import java.util.List;

public class SerialRuns {
  static int changes(List<Integer> serials) {
    int changes = 0;
    for (int i = 1; i < serials.size(); i++) {
      if (serials.get(i) != serials.get(i - 1)) {
        changes++;
      }
    }
    return changes;
  }

  public static String run() throws Exception {
    return "" + changes(Arrays.asList(null, null, 5000, 5000, 6000));
  }
}

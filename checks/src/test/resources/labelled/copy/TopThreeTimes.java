// kind: clean
// want: 6
// about: Arrays.copyOf takes the length of another array and so truncates
import java.util.Arrays;

public class TopThreeTimes {
  static int scored(int[] points, String[] medals) {
    int total = 0;
    for (int point : Arrays.copyOf(points, medals.length)) {
      total += point;
    }
    return total;
  }

  public static String run() throws Exception {
    return "" + scored(new int[] {3, 2, 1, 50}, new String[] {"g", "s", "b"});
  }
}

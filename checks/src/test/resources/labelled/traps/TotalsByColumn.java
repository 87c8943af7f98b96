// kind: bug
// want: [4, 6]
// fix: exact
// about: swapped sides with a slot of a result array
import java.util.Arrays;

public class TotalsByColumn {
  static int[] totals(int[][] rows, int[] sums) {
    for (int[] row : rows) {
      for (int c = 0; c < row.length; c++) {
        int cell = row[c];
        cell += sums[c];
      }
    }
    return sums;
  }
  public static String run() {
    return Arrays.toString(totals(new int[][] {{1, 2}, {3, 4}}, new int[2]));
  }
}

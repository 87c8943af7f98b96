// kind: clean
// want: [1, 1, 2, 3]
// about: the loop over a clone writes ahead into the original array
import java.util.Arrays;

public class RippleCells {
  static void shift(int[] cells) {
    int next = 1;
    for (int cell : cells.clone()) {
      if (next < cells.length) {
        cells[next++] = cell;
      }
    }
  }

  public static String run() throws Exception {
    int[] cells = {1, 2, 3, 4};
    shift(cells);
    return Arrays.toString(cells);
  }
}

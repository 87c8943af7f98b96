// kind: clean
// want: 6
// about: Arrays.asList makes a deliberate one-row list of an int array
import java.util.Arrays;
import java.util.List;

public class SingleRowBatch {
  private static int total(List<int[]> rows) {
    return rows.stream().flatMapToInt(Arrays::stream).sum();
  }

  static int single(int[] row) {
    return total(Arrays.asList(row));
  }

  public static String run() throws Exception {
    return "" + single(new int[] {1, 2, 3});
  }
}

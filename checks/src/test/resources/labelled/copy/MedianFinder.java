// kind: clean
// want: 5 [9, 1, 5]
// about: the helper that takes the copy sorts it through a second helper
import java.util.ArrayList;
import java.util.List;

public class MedianFinder {
  private static void order(List<Integer> values) {
    values.sort(null);
  }

  private static int median(List<Integer> values) {
    order(values);
    int skip = values.size() / 2;
    for (int value : values) {
      if (skip-- == 0) return value;
    }
    return 0;
  }

  public static String run() throws Exception {
    List<Integer> arrivals = new ArrayList<>(List.of(9, 1, 5));
    return median(new ArrayList<>(arrivals)) + " " + arrivals;
  }
}

// kind: waste
// want: 2
// fix: exact
// about: a generic method copies a sublist view to count its nulls
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class GenericGaps {
  static <T> int gaps(List<T> cells, int from) {
    int gaps = 0;
    for (T cell : new ArrayList<T>(cells.subList(from, cells.size()))) {
      if (cell == null) {
        gaps++;
      }
    }
    return gaps;
  }

  public static String run() throws Exception {
    return "" + gaps(Arrays.asList(null, "a", null, null), 1);
  }
}

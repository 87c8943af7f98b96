// kind: bug
// want: [9]
// fix: exact
// about: a reducer averages its values iterator and then filters it
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ReducerAboveMean {
  static List<Integer> reduce(String key, Iterator<? extends Number> values) {
    double sum = 0;
    int count = 0;
    for (; values.hasNext(); count++) {
      sum += values.next().doubleValue();
    }
    List<Integer> above = new ArrayList<>();
    while (values.hasNext()) {
      int value = values.next().intValue();
      if (value > sum / count) {
        above.add(value);
      }
    }
    return above;
  }

  public static String run() throws Exception {
    return reduce("k", List.of(1, 2, 9).iterator()).toString();
  }
}

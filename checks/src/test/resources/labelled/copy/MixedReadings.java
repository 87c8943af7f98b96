// kind: waste
// want: 4.5
// fix: exact
// about: a copy widens a wildcard list to Number for a helper that takes Iterable of a wildcard
import java.util.ArrayList;
import java.util.List;

public class MixedReadings {
  private static double sum(Iterable<? extends Number> values) {
    double sum = 0;
    for (Number value : values) {
      if (value instanceof Double d) {
        sum += d;
      } else if (value instanceof Integer i) {
        sum += i;
      }
    }
    return sum;
  }

  static double total(List<? extends Number> readings) {
    List<Number> all = new ArrayList<Number>(readings);
    return sum(all);
  }

  public static String run() throws Exception {
    return String.valueOf(total(List.of(2, 2.5)));
  }
}

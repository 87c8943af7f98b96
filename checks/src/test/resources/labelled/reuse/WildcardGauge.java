// kind: bug
// want: 2.0
// fix: exact
// about: a wildcard iterator parameter goes to two helpers in one expression
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class WildcardGauge {
  private static double sum(Iterator<? extends Number> values) {
    double sum = 0;
    while (values.hasNext()) {
      sum += values.next().doubleValue();
    }
    return sum;
  }

  private static int size(Iterator<?> values) {
    return Iterators.size(values);
  }

  static double mean(Iterator<? extends Number> values) {
    return sum(values) / size(values);
  }

  public static String run() throws Exception {
    return "" + mean(List.of(1, 2, 3).iterator());
  }
}

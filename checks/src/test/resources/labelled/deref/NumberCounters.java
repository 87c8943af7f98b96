// kind: clean
// want: 1
// about: an AtomicInteger element is looked up in a set of Number, which it is
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

public class NumberCounters {
  static int watched(List<AtomicInteger> counters, Set<Number> watch) {
    int hits = 0;
    for (AtomicInteger counter : counters) {
      if (watch.contains(counter)) {
        hits++;
      }
    }
    return hits;
  }

  public static String run() throws Exception {
    AtomicInteger first = new AtomicInteger(1);
    return "" + watched(List.of(first, new AtomicInteger(2)), Set.of(first, 2));
  }
}

// kind: clean
// want: 1..9
// about: the statistics and the Optional that a terminal returned are read many times
import java.util.List;
import java.util.stream.IntStream;

public class SummaryReadTwice {
  static String range(List<Integer> values) {
    IntStream numbers = values.stream().mapToInt(Integer::intValue);
    var stats = numbers.summaryStatistics();
    var first = values.stream().findFirst();
    if (first.filter(v -> v < 0).isPresent() || first.isEmpty()) {
      return "";
    }
    return stats.getMin() + ".." + stats.getMax();
  }

  public static String run() throws Exception {
    return range(List.of(4, 1, 9));
  }
}

// kind: clean
// want: 3+7
// about: both halves of a split Spliterator are drained once each
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;

public class SplitSummation {
  private static int total(Spliterator<Integer> part) {
    int[] sum = {0};
    if (part != null) {
      part.forEachRemaining(value -> sum[0] += value);
    }
    return sum[0];
  }

  static String halves(List<Integer> values) {
    Spliterator<Integer> tail = values.spliterator();
    Spliterator<Integer> head = tail.trySplit();
    return total(head) + "+" + total(tail);
  }

  public static String run() throws Exception {
    return halves(new ArrayList<>(List.of(1, 2, 3, 4)));
  }
}

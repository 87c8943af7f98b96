// kind: clean
// want: 3
// about: boxed elements meet == where a cast or arithmetic makes one side primitive
import java.util.List;

public class ExactChange {
  static int matches(List<Long> amounts, Long price) {
    int matches = 0;
    for (Long amount : amounts) {
      if (amount == (long) price || amount == price + 1 || -amount == price) {
        matches++;
      }
    }
    return matches;
  }

  public static String run() throws Exception {
    return "" + matches(List.of(5000L, 5001L, -5000L, 7L), 5000L);
  }
}

// kind: clean
// want: [900, 900]
// about: a boxed element is compared by == with a var that infers int
import java.util.List;

public class StableNumbers {
  static List<Integer> maxima(List<Integer> values) {
    var top = values.stream().mapToInt(v -> v).max().orElse(0);
    return values.stream().filter(v -> v == top).toList();
  }

  public static String run() throws Exception {
    return maxima(List.of(900, 4, 900)).toString();
  }
}

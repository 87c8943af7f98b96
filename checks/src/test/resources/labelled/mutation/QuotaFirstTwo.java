// kind: bug
// want: [3, 0, 4]
// fix: exact
// about: removal stops at a limit through a break, so removeIf would remove too many
import java.util.LinkedList;
import java.util.List;

public class QuotaFirstTwo {
  static void dropZeros(LinkedList<Integer> samples, int limit) {
    int dropped = 0;
    for (Integer sample : samples) {
      if (sample == 0) {
        samples.remove(sample);
        if (++dropped == limit) {
          break;
        }
      }
    }
  }

  public static String run() throws Exception {
    LinkedList<Integer> samples = new LinkedList<>(List.of(0, 3, 0, 0, 4));
    dropZeros(samples, 2);
    return samples.toString();
  }
}

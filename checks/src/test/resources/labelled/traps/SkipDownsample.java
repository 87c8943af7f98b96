// kind: clean
// want: [2, 4, 6, 7, 8]
// fix: exact
// about: thins out until it fits
import java.util.*;

public class SkipDownsample {
  public static String run() {
    List<Integer> samples = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
    int excess = 3;
    for (int i = 0; i < samples.size(); i++) {
      if (excess > 0) {
        samples.remove(i); // every other sample
        excess--;
      }
    }
    return samples.toString();
  }
}

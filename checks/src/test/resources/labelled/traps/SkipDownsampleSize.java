// kind: clean
// want: [2, 4, 6, 7, 8]
// fix: exact
// about: thins out while too long
import java.util.*;

public class SkipDownsampleSize {
  public static String run() {
    List<Integer> samples = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
    for (int i = 0; i < samples.size(); i++) {
      if (samples.size() <= 5) break;
      samples.remove(i);
    }
    return samples.toString();
  }
}

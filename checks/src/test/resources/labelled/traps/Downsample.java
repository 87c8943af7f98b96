// kind: clean
// want: [2, 6, 10]
// fix: exact
// about: averages neighbours
import java.util.*;

public class Downsample {
  public static String run() {
    List<Integer> samples = new ArrayList<>(List.of(1, 3, 5, 7, 9, 11));
    for (int i = 1; i < samples.size(); i++) {
      samples.set(i - 1, (samples.get(i - 1) + samples.get(i)) / 2);
      samples.remove(i);
    }
    return samples.toString();
  }
}

// kind: clean
// want: [1, 1, 2]
// fix: exact
// about: each pair of equal socks becomes one
import java.util.*;

public class SkipHalvePairs {
  public static String run() {
    List<Integer> socks = new ArrayList<>(List.of(1, 1, 1, 1, 2, 2));
    for (int i = 0; i < socks.size() - 1; i++) {
      if (socks.get(i).equals(socks.get(i + 1))) {
        socks.remove(i);
      }
    }
    return socks.toString();
  }
}

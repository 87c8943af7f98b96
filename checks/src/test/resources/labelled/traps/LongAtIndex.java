// kind: bug
// want: [100, 300]
// fix: exact
// about: positions gathered from the list of longs itself
import java.util.*;

public class LongAtIndex {
  public static String run() {
    List<Long> stamps = new ArrayList<>(List.of(100L, -1L, 300L));
    List<Integer> stale = new ArrayList<>();
    for (int i = stamps.size() - 1; i >= 0; i--) {
      if (stamps.get(i) < 0) stale.add(i);
    }
    stale.forEach(stamps::remove);
    return stamps.toString();
  }
}

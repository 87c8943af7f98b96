// kind: clean
// want: 6
// fix: exact
// about: gap between the first two ranges of a map
import java.util.*;

public class RangeGap {
  public static String run() {
    TreeMap<Integer, Integer> ranges = new TreeMap<>(Map.of(1, 4, 10, 12));
    Iterator<Map.Entry<Integer, Integer>> it = ranges.entrySet().iterator();
    if (ranges.size() >= 2 && it.hasNext()) {
      int firstEnd = it.next().getValue();
      int secondStart = it.next().getKey();
      return "" + (secondStart - firstEnd);
    }
    return "none";
  }
}

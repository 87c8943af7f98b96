// kind: bug
// want: [3, 0, 7]
// fix: exact
// about: the seed of the minimum goes through a second local
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class SpreadOffsets {
  static List<Integer> offsets(Iterator<Integer> it) {
    int first = it.next();
    int min = first;
    int max = first;
    while (it.hasNext()) {
      int value = it.next();
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    List<Integer> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(max == min ? 0 : it.next() - min);
      if (max == min) break;
    }
    return out;
  }

  public static String run() throws Exception {
    return offsets(List.of(5, 2, 9).iterator()).toString();
  }
}

// kind: clean
// want: [2, 3]
// about: int operands are widened to long by arithmetic and a conditional before the lookup
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class WidenedIdProbe {
  private static final long BASE = 1000;
  private final Set<Long> allocated = new HashSet<>(List.of(1002L, 3L));

  List<Integer> taken(int[] offsets) {
    List<Integer> hits = new ArrayList<>();
    for (int offset : offsets) {
      var id = offset % 2 == 0 ? BASE + offset : offset;
      if (allocated.contains(id)) {
        hits.add(offset);
      }
    }
    return hits;
  }

  public static String run() throws Exception {
    return new WidenedIdProbe().taken(new int[] {1, 2, 3}).toString();
  }
}

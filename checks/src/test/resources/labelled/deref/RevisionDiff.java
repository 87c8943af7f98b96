// kind: bug
// want: [2]
// fix: exact
// about: nullable boxed elements are compared by !=, so a plain equals would throw
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class RevisionDiff {
  static List<Integer> changed(List<Long> before, List<Long> after) {
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
      if (before.get(i) != after.get(i)) {
        positions.add(i);
      }
    }
    return positions;
  }

  public static String run() throws Exception {
    List<Long> before = Arrays.asList(5000L, null, 7L);
    List<Long> after = Arrays.asList(5000L, null, 8L);
    return changed(before, after).toString();
  }
}

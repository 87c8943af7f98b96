// kind: bug
// want: 5
// fix: exact
// about: the cached size is used after the loop
import java.util.*;

public class MedianAfterFilter {
  static int median(List<Integer> sorted) {
    int n = sorted.size();
    for (int i = 0; i < n; i++) { if (sorted.get(i) < 0) { sorted.remove(i); } }
    return sorted.get(n / 2);
  }

  public static String run() throws Exception {
    return "" + median(new ArrayList<>(List.of(-2,-1,3,5,9)));
  }
}

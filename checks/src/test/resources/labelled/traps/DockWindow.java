// kind: bug
// want: [7, 3, 4]
// fix: exact
// about: only the first ships, one for each berth, may dock
import java.util.*;

public class DockWindow {
  static void dock(List<Integer> ships, int[] berths, int depth) {
    for (int i = 0; i < ships.size() && i < berths.length; i++) {
      if (ships.get(i) < depth) {
        ships.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<Integer> s = new ArrayList<>(List.of(1,2,7,3,4));
    dock(s, new int[3], 5);
    return s.toString();
  }
}

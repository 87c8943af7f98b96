// kind: clean
// want: [4, 4, 8]
// fix: exact
// about: 2048: a merged tile does not merge again
import java.util.*;

public class Tiles {
  public static String run() {
    List<Integer> row = new ArrayList<>(List.of(2, 2, 4, 8));
    for (int i = 1; i < row.size(); i++) {
      if (row.get(i).equals(row.get(i - 1))) {
        row.set(i - 1, row.get(i) * 2);
        row.remove(i);
      }
    }
    return row.toString();
  }
}

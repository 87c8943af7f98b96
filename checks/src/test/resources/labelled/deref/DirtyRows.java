// kind: clean
// want: [7]
// about: boxed positions in one list are the values of another, and are removed as values
import java.util.ArrayList;
import java.util.List;

public class DirtyRows {
  static void save(List<String> rows, List<String> saved, List<Integer> dirtyRows) {
    for (String row : saved) {
      Integer index = rows.indexOf(row);
      dirtyRows.remove(index);
    }
  }

  public static String run() throws Exception {
    List<Integer> dirty = new ArrayList<>(List.of(7, 1, 0));
    save(List.of("a", "b"), List.of("a", "b"), dirty);
    return dirty.toString();
  }
}

// kind: bug
// want: [c, d]
// fix: exact
// about: positions come from a map, and each removal shifts the rest
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public class RemoveByLookup {
  static void remove(List<String> rows, Map<String, Integer> positions, List<String> keys, List<String> trash) {
    for (String key : keys) {
      Integer position = positions.get(key);
      if (position != null) {
        trash.add(rows.get(position));
        rows.remove(position);
      }
    }
  }
  public static String run() throws Exception {
    List<String> rows = new ArrayList<>(List.of("a", "b", "c", "d"));
    remove(rows, Map.of("a", 0, "b", 1), List.of("a", "b"), new ArrayList<>());
    return "" + rows;
  }
}

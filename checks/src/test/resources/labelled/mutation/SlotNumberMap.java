// kind: clean
// want: {1=b}
// about: an index loop removes by key from a map with Integer keys, where nothing shifts
import java.util.Map;
import java.util.TreeMap;

public class SlotNumberMap {
  static void freeEmpty(Map<Integer, String> slots) {
    for (int i = 0, n = slots.size(); i < n; i++) {
      if ("".equals(slots.get(i))) {
        slots.remove(i);
      }
    }
  }

  public static String run() throws Exception {
    Map<Integer, String> slots = new TreeMap<>(Map.of(0, "", 1, "b", 2, ""));
    freeEmpty(slots);
    return slots.toString();
  }
}

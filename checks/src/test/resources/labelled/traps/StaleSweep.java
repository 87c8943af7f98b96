// kind: bug
// want: removed [a, b], left [c]
// fix: exact
// about: the snapshot is assigned in a try block; the first pass removes from the map
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class StaleSweep {
  static String sweep(Map<String, Integer> ages, String limit) {
    Iterator<String> stale;
    try {
      stale = List.copyOf(ages.keySet()).subList(0, Integer.parseInt(limit)).iterator();
    } catch (NumberFormatException e) {
      return "bad limit";
    }
    while (stale.hasNext()) ages.remove(stale.next());
    return "removed " + Lists.newArrayList(stale) + ", left " + ages.keySet();
  }
  public static String run() throws Exception {
    return sweep(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)), "2");
  }
}

// kind: bug
// want: [7]
// fix: exact
// about: an entry compared with zero, the value being Long
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EntryZeroLong {
  public static String run() {
    Map<Integer, Long> balance = new TreeMap<>(Map.of(7, 0L, 0, 5L));
    List<Integer> empty = new ArrayList<>();
    for (Map.Entry<Integer, Long> e : balance.entrySet()) if (e.equals(0)) empty.add(e.getKey());
    return empty.toString();
  }
}

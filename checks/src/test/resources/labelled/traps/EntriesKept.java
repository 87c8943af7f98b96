// kind: bug
// want: {b=30}
// fix: exact
// about: kept entries are written after the loop
import java.util.*;

public class EntriesKept {
  public static String run() {
    Map<String, Integer> stock = new TreeMap<>(Map.of("a", 0, "b", 3, "c", 0));
    List<Map.Entry<String, Integer>> low = new ArrayList<>();
    for (Map.Entry<String, Integer> e : stock.entrySet()) {
      if (e.getValue() == 0) stock.remove(e.getKey());
      else low.add(e);
    }
    for (Map.Entry<String, Integer> e : low) e.setValue(e.getValue() * 10);
    return stock.toString();
  }
}

// kind: bug
// want: {ann=10, spill=3}
// fix: open
// about: the function given to merge puts another key in the same map
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

public class PiggyBanks {

  public static String run() throws Exception {
    Map<String, Integer> banks = new HashMap<>();
    banks.put("ann", 8);
    banks.merge(
        "ann",
        5,
        (old, more) -> {
          if (old + more > 10) {
            banks.put("spill", old + more - 10);
          }
          return Math.min(10, old + more);
        });
    return new TreeMap<>(banks).toString();
  }
}

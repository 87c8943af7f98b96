// kind: clean
// want: {keep=3}
// about: a key-set view kept in another final field is changed in the loop
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

public class AliasViewPurge {
  private final Map<String, Integer> counters = new LinkedHashMap<>();
  private final Set<String> names = counters.keySet();

  void purgeZeroes() {
    for (Map.Entry<String, Integer> counter : new ArrayList<>(counters.entrySet())) {
      if (counter.getValue() == 0) {
        names.remove(counter.getKey());
      }
    }
  }

  public static String run() throws Exception {
    AliasViewPurge stats = new AliasViewPurge();
    stats.counters.put("old", 0);
    stats.counters.put("keep", 3);
    stats.counters.put("idle", 0);
    stats.purgeZeroes();
    return stats.counters.toString();
  }
}

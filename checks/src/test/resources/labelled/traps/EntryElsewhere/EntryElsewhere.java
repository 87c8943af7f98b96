// kind: bug
// want: {b=2}
// fix: exact
// about: another file writes through the entry
import java.util.*;

public class EntryElsewhere {
  public static String run() {
    Map<String, Integer> ttl = new TreeMap<>(Map.of("a", 1, "b", 3, "c", 1));
    for (Map.Entry<String, Integer> e : ttl.entrySet()) {
      if (EntryAger.age(e)) ttl.remove(e.getKey());
    }
    return ttl.toString();
  }
}

// kind: clean
// want: [a]
// about: a user class has its own contains that takes an entry and unwraps it
import java.util.List;
import java.util.Map;
import java.util.Set;

public class EntryAllowList {
  static final class Policy {
    private final Set<String> keys = Set.of("a");

    boolean contains(Object item) {
      Object key = item instanceof Map.Entry<?, ?> entry ? entry.getKey() : item;
      return key != null && keys.contains(key);
    }
  }

  static List<String> allowed(Map<String, Integer> settings, Policy policy) {
    return settings.entrySet().stream().filter(policy::contains).map(Map.Entry::getKey).toList();
  }

  public static String run() throws Exception {
    return allowed(Map.of("a", 1, "b", 2), new Policy()).toString();
  }
}

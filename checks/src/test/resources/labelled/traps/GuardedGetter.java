// kind: bug
// want: {b=1}
// fix: exact
// about: overridable getter
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class GuardedGetter {
  static class Store {
    protected final Map<String,Integer> stock = new TreeMap<>(Map.of("a",0,"b",1));
    Set<String> keys() {
      return stock.keySet();
    }
    void prune() {
      for (String k : keys()) {
        if (stock.get(k) == 0) {
          stock.remove(k);
        }
      }
    }
  }
  static class SafeStore extends Store {
    @Override Set<String> keys() {
      return Collections.unmodifiableSet(super.keys());
    }
  }
  public static String run() throws Exception {
    Store s = new SafeStore();
    s.prune();
    return s.stock.toString();
  }
}

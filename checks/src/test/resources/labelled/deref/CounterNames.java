// kind: clean
// want: [hits=3]
// about: AtomicInteger elements are the keys of an identity map
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

public class CounterNames {
  static List<String> report(List<AtomicInteger> counters, IdentityHashMap<AtomicInteger, String> names) {
    return counters.stream().filter(names::containsKey).map(c -> names.get(c) + "=" + c).toList();
  }

  public static String run() throws Exception {
    AtomicInteger hits = new AtomicInteger(3);
    IdentityHashMap<AtomicInteger, String> names = new IdentityHashMap<>();
    names.put(hits, "hits");
    return report(List.of(hits, new AtomicInteger()), names).toString();
  }
}

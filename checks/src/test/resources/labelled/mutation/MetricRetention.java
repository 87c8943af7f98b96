// kind: bug
// want: {30=3, 40=4} archived=3
// fix: exact
// about: a lambda over a headMap view removes from the parent map
import java.util.NavigableMap;
import java.util.TreeMap;

public class MetricRetention {
  private final NavigableMap<Long, Integer> samples = new TreeMap<>();
  private int archived;

  void compact(long cutoff) {
    samples
        .headMap(cutoff, false)
        .forEach(
            (time, value) -> {
              archived += value;
              samples.remove(time);
            });
  }

  public static String run() throws Exception {
    MetricRetention store = new MetricRetention();
    for (int i = 1; i <= 4; i++) {
      store.samples.put(i * 10L, i);
    }
    store.compact(30);
    return store.samples + " archived=" + store.archived;
  }
}

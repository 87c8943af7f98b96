// kind: clean
// want: [a, c]
// about: sorted() buffers the whole source before the terminal action removes from it
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

public class RankedEviction {
  private final Map<String, Integer> hits = new LinkedHashMap<>();

  void evictColdest(int count) {
    hits.keySet().stream()
        .sorted(Comparator.comparing(hits::get))
        .limit(count)
        .forEachOrdered(hits::remove);
  }

  public static String run() throws Exception {
    RankedEviction cache = new RankedEviction();
    cache.hits.put("a", 9);
    cache.hits.put("b", 1);
    cache.hits.put("c", 7);
    cache.hits.put("d", 2);
    cache.evictColdest(2);
    return cache.hits.keySet().toString();
  }
}

// kind: bug
// want: [tea=1, jam=2, oil=3]
// fix: exact
// about: a helper calls getOrDefault on an access-ordered subclass during a loop over its keys
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

public class RecentSearches {
  static final class Lru<K, V> extends LinkedHashMap<K, V> {
    Lru() {
      super(8, 0.75f, true);
    }
  }

  private final Lru<String, Integer> hits = new Lru<>();

  private int hitsOf(String term) {
    return hits.getOrDefault(term, 0);
  }

  List<String> report() {
    List<String> lines = new ArrayList<>();
    for (String term : hits.keySet()) {
      lines.add(term + "=" + hitsOf(term));
    }
    return lines;
  }

  public static String run() throws Exception {
    var recent = new RecentSearches();
    recent.hits.put("tea", 1);
    recent.hits.put("jam", 2);
    recent.hits.put("oil", 3);
    return recent.report().toString();
  }
}

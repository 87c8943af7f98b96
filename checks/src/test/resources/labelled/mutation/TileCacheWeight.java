// kind: bug
// want: 60
// fix: exact
// about: get on an access-ordered field map reorders it under a keySet loop
import java.util.LinkedHashMap;
import java.util.Map;

public class TileCacheWeight {
  private final Map<String, Integer> tiles;

  TileCacheWeight() {
    tiles = new LinkedHashMap<>(16, 0.75f, true);
  }

  int weight() {
    int total = 0;
    for (String key : tiles.keySet()) {
      total += tiles.get(key);
    }
    return total;
  }

  public static String run() throws Exception {
    var cache = new TileCacheWeight();
    cache.tiles.put("a", 10);
    cache.tiles.put("b", 20);
    cache.tiles.put("c", 30);
    return "" + cache.weight();
  }
}

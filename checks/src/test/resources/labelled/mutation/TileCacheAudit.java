// kind: bug
// want: 9
// fix: exact
// about: a helper calls get on an access-ordered anonymous map during a loop over its keys
import java.util.LinkedHashMap;
import java.util.Map;

public class TileCacheAudit {
  private final Map<String, byte[]> tiles =
      new LinkedHashMap<String, byte[]>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, byte[]> eldest) {
          return size() > 64;
        }
      };

  private int weigh(String key) {
    byte[] data = tiles.get(key);
    return data == null ? 0 : data.length;
  }

  long footprint() {
    long bytes = 0;
    for (String key : tiles.keySet()) {
      bytes += weigh(key);
    }
    return bytes;
  }

  public static String run() throws Exception {
    TileCacheAudit cache = new TileCacheAudit();
    cache.tiles.put("0/0", new byte[2]);
    cache.tiles.put("0/1", new byte[3]);
    cache.tiles.put("1/1", new byte[4]);
    return "" + cache.footprint();
  }
}

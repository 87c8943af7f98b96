// kind: clean
// want: 6
// about: getOrDefault on a map parameter that turns out to be access-ordered
import java.util.LinkedHashMap;
import java.util.Map;

public class RecentGlyphs {
  static int width(Map<String, Integer> glyphs) {
    int width = 0;
    for (String glyph : glyphs.keySet().toArray(String[]::new)) {
      width += glyphs.getOrDefault(glyph, 0);
    }
    return width;
  }

  public static String run() throws Exception {
    Map<String, Integer> cache = new LinkedHashMap<>(8, 0.75f, true);
    cache.put("i", 1);
    cache.put("n", 2);
    cache.put("m", 3);
    return "" + width(cache);
  }
}

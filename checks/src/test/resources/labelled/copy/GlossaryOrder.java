// kind: clean
// want: ant,bee,
// about: a TreeMap copy sorts the entries for one forEach
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.TreeMap;

public class GlossaryOrder {
  static String index(Map<String, Integer> pages) {
    StringBuilder out = new StringBuilder();
    new TreeMap<>(pages).forEach((word, page) -> out.append(word).append(','));
    return out.toString();
  }

  public static String run() throws Exception {
    return index(ImmutableMap.of("bee", 1, "ant", 2));
  }
}

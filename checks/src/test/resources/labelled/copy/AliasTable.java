// kind: clean
// want: {A=1, B=2, a=1, b=2}
// about: entries are copied because putIfAbsent adds aliases to the same map
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

public class AliasTable {
  static void addLowerCase(Map<String, Integer> codes) {
    for (Map.Entry<String, Integer> e : new LinkedHashMap<>(codes).entrySet()) {
      codes.putIfAbsent(e.getKey().toLowerCase(Locale.ROOT), e.getValue());
    }
  }

  public static String run() throws Exception {
    Map<String, Integer> codes = new TreeMap<>(Map.of("A", 1, "B", 2));
    addLowerCase(codes);
    return codes.toString();
  }
}

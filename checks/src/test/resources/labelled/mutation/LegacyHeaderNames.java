// kind: bug
// want: {a=1, b=2, x-a=1, x-b=2}
// fix: exact
// about: putIfAbsent of a derived key in a loop over entrySet
import java.util.Map;
import java.util.TreeMap;

public class LegacyHeaderNames {
  static void addLegacyNames(Map<String, Integer> headers) {
    for (var header : headers.entrySet()) {
      headers.putIfAbsent("x-" + header.getKey(), header.getValue());
    }
  }

  public static String run() throws Exception {
    Map<String, Integer> headers = new TreeMap<>(Map.of("a", 1, "b", 2));
    addLegacyNames(headers);
    return headers.toString();
  }
}

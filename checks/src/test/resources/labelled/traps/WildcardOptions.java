// kind: waste
// want: a=1;
// fix: exact
// about: a Map of wildcard values is copied to a Map of Object
import java.util.LinkedHashMap;
import java.util.Map;

public class WildcardOptions {
  static String show(Map<String, ?> options) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, Object> e : new LinkedHashMap<String, Object>(options).entrySet()) {
      out.append(e.getKey()).append('=');
      out.append(e.getValue()).append(';');
    }
    return out.toString();
  }
  public static String run() throws Exception {
    return show(Map.of("a", 1));
  }
}

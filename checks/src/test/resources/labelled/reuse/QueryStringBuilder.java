// kind: bug
// want: a=1&b=2&
// fix: exact
// about: a key iterator's next() gives the name and is called again for the lookup
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

public class QueryStringBuilder {
  static String encode(Map<String, Integer> params) {
    StringBuilder query = new StringBuilder();
    Iterator<String> keys = params.keySet().iterator();
    while (keys.hasNext()) {
      query.append(keys.next()).append('=');
      query.append(params.get(keys.next())).append('&');
    }
    return query.toString();
  }

  public static String run() throws Exception {
    return encode(new TreeMap<>(Map.of("a", 1, "b", 2)));
  }
}

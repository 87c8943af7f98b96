// kind: waste
// want: accept=json;host=a;
// fix: exact
// about: an entry set is copied for a loop that only reads keys and values
import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

public class HeaderBlock {
  static String render(Map<String, String> headers) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, String> header : new ArrayList<>(headers.entrySet())) {
      out.append(header.getKey()).append('=').append(header.getValue()).append(';');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return render(new TreeMap<>(Map.of("host", "a", "accept", "json")));
  }
}

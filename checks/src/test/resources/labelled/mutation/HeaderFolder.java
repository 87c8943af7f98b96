// kind: bug
// want: {accept=json, host=a, via=proxy}
// fix: exact
// about: keys are renamed under an explicit entry iterator
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

public class HeaderFolder {
  static void lowerCaseNames(Map<String, String> headers) {
    for (Iterator<Map.Entry<String, String>> it = headers.entrySet().iterator(); it.hasNext(); ) {
      Map.Entry<String, String> header = it.next();
      String name = header.getKey();
      String value = header.getValue();
      String lower = name.toLowerCase(Locale.ROOT);
      if (!lower.equals(name)) {
        it.remove();
        headers.put(lower, value);
      }
    }
  }

  public static String run() throws Exception {
    Map<String, String> headers = new TreeMap<String, String>();
    headers.put("Accept", "json");
    headers.put("Host", "a");
    headers.put("via", "proxy");
    lowerCaseNames(headers);
    return headers.toString();
  }
}

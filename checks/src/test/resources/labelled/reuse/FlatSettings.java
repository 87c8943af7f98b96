// kind: clean
// want: {host=h, port=1}
// about: keys and values alternate in an Enumeration
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class FlatSettings {

  public static String run() throws Exception {
    Enumeration<String> flat = Collections.enumeration(List.of("host", "h", "port", "1"));
    Map<String, String> settings = new TreeMap<>();
    while (flat.hasMoreElements()) {
      String key = flat.nextElement();
      String value = flat.nextElement();
      settings.put(key, value);
    }
    return settings.toString();
  }
}

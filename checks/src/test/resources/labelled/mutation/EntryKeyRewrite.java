// kind: clean
// want: {a=X, b=Y}
// about: the visited entry's key is put back through a local variable
import java.util.Map;
import java.util.TreeMap;

public class EntryKeyRewrite {
  static void upper(Map<String, String> labels) {
    for (Map.Entry<String, String> entry : labels.entrySet()) {
      final String id = entry.getKey();
      String text = entry.getValue();
      if (text != null) {
        labels.put(id, text.toUpperCase());
      }
    }
  }

  public static String run() throws Exception {
    Map<String, String> labels = new TreeMap<>(Map.of("a", "x", "b", "y"));
    upper(labels);
    return labels.toString();
  }
}

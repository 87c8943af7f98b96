// kind: clean
// want: [keep]
// about: the Enumeration of a Hashtable is not fail-fast, so removing the current key is safe
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Map;

public class LegacyAttributeTable {
  static void dropTemporary(Hashtable<String, String> attributes) {
    for (Enumeration<String> names = attributes.keys(); names.hasMoreElements(); ) {
      String name = names.nextElement();
      if (name.startsWith("tmp")) {
        attributes.remove(name);
      }
    }
  }

  public static String run() throws Exception {
    Hashtable<String, String> attributes =
        new Hashtable<>(Map.of("tmp1", "", "keep", "", "tmp2", ""));
    dropTemporary(attributes);
    return attributes.keySet().toString();
  }
}

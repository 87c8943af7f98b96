// kind: bug
// want: {a=1, b=2}
// fix: exact
// about: key and value alternate, and the value lacks its next()
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class FormFields {
  static Map<String, String> parse(List<String> tokens) {
    Map<String, String> out = new TreeMap<>();
    for (Iterator<String> it = tokens.iterator(); it.hasNext(); ) {
      String name = it.next();
      out.put(name, String.valueOf(it));
    }
    return out;
  }
  public static String run() throws Exception {
    return parse(List.of("a", "1", "b", "2")).toString();
  }
}

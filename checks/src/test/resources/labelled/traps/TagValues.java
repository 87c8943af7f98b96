// kind: clean
// want: [red, xl]
// fix: exact
// about: varargs of key, value; the key is checked for its class and the value is taken
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class TagValues {
  static List<String> values(Object... keysAndValues) {
    List<String> values = new ArrayList<>();
    Iterator<Object> it = Arrays.asList(keysAndValues).iterator();
    while (it.hasNext()) {
      Object key = it.next();
      if (key instanceof String) {
        values.add((String) it.next());
      } else {
        throw new IllegalArgumentException("keys must be strings");
      }
    }
    return values;
  }
  public static String run() throws Exception {
    return values("colour", "red", "size", "xl").toString();
  }
}

// kind: clean
// want: [1, 2]
// fix: exact
// about: names and values alternate; a null name is rejected
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class HeaderValues {
  static List<String> values(String... namesAndValues) {
    List<String> values = new ArrayList<>();
    Iterator<String> it = Arrays.asList(namesAndValues).iterator();
    while (it.hasNext()) {
      if (it.next() == null) {
        throw new NullPointerException("header name");
      } else {
        values.add(it.next());
      }
    }
    return values;
  }
  public static String run() throws Exception {
    return values("a", "1", "b", "2").toString();
  }
}

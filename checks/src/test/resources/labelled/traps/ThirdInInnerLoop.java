// kind: bug
// want: [a] [a:x, a:y]
// fix: exact
// about: a third next() stands in an inner loop
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

public class ThirdInInnerLoop {
  static String flatten(Map<String, List<String>> groups) {
    List<String> keys = new ArrayList<>();
    List<String> out = new ArrayList<>();
    Iterator<Map.Entry<String, List<String>>> it = groups.entrySet().iterator();
    while (it.hasNext()) {
      keys.add(it.next().getKey());
      for (String value : it.next().getValue()) {
        out.add(it.next().getKey() + ":" + value);
      }
    }
    return keys + " " + out;
  }

  public static String run() throws Exception {
    return String.valueOf(flatten(Map.of("a", List.of("x", "y"))));
  }
}

// kind: bug
// want: {a=1, b=2}
// fix: exact
// about: a null test of the key, then key and value
import java.util.*;

public class NextNullThenPair {
  public static String run() {
    Iterator<String> it = Arrays.asList("a", "1", "b", "2").iterator();
    Map<String, String> out = new TreeMap<>();
    while (it.hasNext()) {
      if (it.next() != null) {
        out.put(it.next(), it.next());
      }
    }
    return out.toString();
  }
}

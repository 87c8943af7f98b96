// kind: clean
// want: [x, z]
// fix: exact
// about: pairs of name and value, where a helper skips the value of a nameless pair
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class OptionalColumns {
  static void skipValue(Iterator<String> it) {
    it.next();
  }

  static List<String> values(Iterator<String> it) {
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      if (it.next() != null) {
        out.add(it.next());
      } else {
        skipValue(it);
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return values(Arrays.asList("a", "x", null, "y", "c", "z").iterator()).toString();
  }
}

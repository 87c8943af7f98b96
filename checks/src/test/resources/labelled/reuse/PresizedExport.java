// kind: bug
// want: [a, b]
// fix: exact
// about: count() sizes an array and iterator() then fills it
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;

public class PresizedExport {
  static String[] export(Set<String> ids) {
    Stream<String> sorted = ids.stream().sorted();
    String[] out = new String[(int) sorted.count()];
    Iterator<String> it = sorted.iterator();
    for (int i = 0; it.hasNext(); i++) {
      out[i] = it.next();
    }
    return out;
  }

  public static String run() throws Exception {
    return Arrays.toString(export(Set.of("b", "a")));
  }
}

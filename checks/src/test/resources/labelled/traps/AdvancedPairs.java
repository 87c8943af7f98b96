// kind: clean
// want: [1, 3]
// fix: exact
// about: pairs of key and value, where Iterators.advance skips the value of a null key
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class AdvancedPairs {
  static List<Object> values(List<Object> flat) {
    List<Object> out = new ArrayList<>();
    Iterator<Object> it = flat.iterator();
    while (it.hasNext()) {
      if (it.next() == null) {
        Iterators.advance(it, 1);
        continue;
      }
      out.add(it.next());
    }
    return out;
  }

  public static String run() throws Exception {
    return values(Arrays.asList("a", 1, null, 2, "c", 3)).toString();
  }
}

// kind: clean
// want: 3
// about: identity is only a shortcut before equals on boxed elements
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class FastPathEquality {
  static int commonPrefix(List<Long> left, List<Long> right) {
    Iterator<Long> a = left.iterator();
    Iterator<Long> b = right.iterator();
    int length = 0;
    while (a.hasNext() && b.hasNext()) {
      Long x = a.next();
      Long y = b.next();
      if (x != y) {
        if (x == null || !x.equals(y)) break;
      }
      length++;
    }
    return length;
  }

  public static String run() throws Exception {
    return "" + commonPrefix(Arrays.asList(900L, null, 1L, 2L), Arrays.asList(900L, null, 1L, 3L));
  }
}

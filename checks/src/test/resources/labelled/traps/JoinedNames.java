// kind: bug
// want: a, b, c (3 names)
// fix: exact
// about: the first element is appended before the loop, and then all are counted
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class JoinedNames {
  static String join(Iterator<String> names) {
    if (!names.hasNext()) return "";
    StringBuilder sb = new StringBuilder(names.next());
    while (names.hasNext()) sb.append(", ").append(names.next());
    return sb + " (" + Iterators.size(names) + " names)";
  }
  public static String run() throws Exception {
    return join(List.of("a", "b", "c").iterator());
  }
}

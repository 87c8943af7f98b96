// kind: bug
// want: 2 [a, bb]
// fix: exact
// about: the iterator is wrapped between the passes on one path
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;

public class OptionalFilterCursor {
  static String list(List<String> names, boolean shortOnly) {
    Iterator<String> it = names.iterator();
    int n = 0;
    while (it.hasNext()) {
      n += it.next().isEmpty() ? 0 : 1;
    }
    if (shortOnly) {
      it = Iterators.filter(it, s -> s.length() < 2);
    }
    return n + " " + Lists.newArrayList(it);
  }

  public static String run() throws Exception {
    return String.valueOf(list(List.of("a", "bb"), false));
  }
}

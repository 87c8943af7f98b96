// kind: bug
// want: 3 [a, b]
// fix: exact
// about: a helper in another file removes through the iterator
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class ForeignListRemoval {
  static String tidy(List<String> names) {
    Iterator<String> it = names.iterator();
    int before = Iterators.size(it);
    List<String> seen = Lists.newArrayList(it);
    Cleaner.dropEmpty(it);
    return Math.min(before, seen.size()) + " " + names;
  }

  public static String run() throws Exception {
    return String.valueOf(tidy(new ArrayList<>(List.of("a", "", "b"))));
  }
}

// kind: bug
// want: a2b1
// fix: exact
// about: takes the counts, then resets
import java.util.*;
import com.google.common.collect.*;

public class MultisetDrainIterator {
  public static String run() {
    Multiset<String> hits = LinkedHashMultiset.create(List.of("a", "a", "b"));
    Iterator<Multiset.Entry<String>> it = hits.entrySet().iterator();
    hits.clear();
    String out = "";
    while (it.hasNext()) {
      Multiset.Entry<String> e = it.next();
      out += e.getElement() + e.getCount();
    }
    return out;
  }
}

// kind: bug
// want: 600/1
// fix: exact
// about: the local that holds the element is wider than the set's elements
import java.util.Iterator;
import java.util.List;
import java.util.Set;

public class FlaggedSizes {
  static String scan(List<Integer> sizes, Set<Integer> flagged) {
    long total = 0;
    int hits = 0;
    Iterator<Integer> it = sizes.iterator();
    while (it.hasNext()) {
      long size = it.next();
      total += size;
      if (flagged.contains(it)) {
        hits++;
      }
    }
    return total + "/" + hits;
  }
  public static String run() throws Exception {
    return scan(List.of(100, 200, 300), Set.of(200));
  }
}

// kind: bug
// want: [1, 2, 3, 4, 6]
// fix: exact
// about: tail loop of a zip names the wrong iterator
import java.util.*;

public class MergeTailTypo {
  public static String run() {
    Iterator<Integer> a = List.of(1, 3).iterator();
    Iterator<Integer> b = List.of(2, 4, 6).iterator();
    List<Integer> out = new ArrayList<>();
    while (a.hasNext()) {
      out.add(a.next());
      if (b.hasNext()) out.add(b.next());
    }
    a.forEachRemaining(out::add);
    Collections.sort(out);
    return out.toString();
  }
}

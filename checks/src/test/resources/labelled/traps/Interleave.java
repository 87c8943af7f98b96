// kind: clean
// want: [a, 1, b, 2, 3]
// fix: exact
// about: both tails are appended, though one is always empty
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class Interleave {
  static List<String> interleave(List<String> left, List<String> right) {
    Iterator<String> a = left.iterator();
    Iterator<String> b = right.iterator();
    List<String> out = new ArrayList<>();
    while (a.hasNext()) {
      out.add(a.next());
      if (b.hasNext()) {
        out.add(b.next());
      }
    }
    a.forEachRemaining(out::add);
    b.forEachRemaining(out::add);
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(interleave(List.of("a", "b"), List.of("1", "2", "3")));
  }
}

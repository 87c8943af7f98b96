// kind: bug
// want: [a, b, x, y, z]
// fix: exact
// about: second loop tests the first iterator and steps the second
import java.util.*;

public class PastedLoopTest {
  public static String run() {
    Iterator<String> left = List.of("a", "b").iterator();
    Iterator<String> right = List.of("x", "y", "z").iterator();
    List<String> out = new ArrayList<>();
    while (left.hasNext()) {
      out.add(left.next());
    }
    while (left.hasNext()) {
      out.add(right.next());
    }
    return out.toString();
  }
}

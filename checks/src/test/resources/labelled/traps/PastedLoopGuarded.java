// kind: bug
// want: [a, b, x]
// fix: exact
// about: second loop pasted, the other iterator only tested
import java.util.*;

public class PastedLoopGuarded {
  public static String run() {
    Iterator<String> left = List.of("a", "b").iterator();
    Iterator<String> right = List.of("x").iterator();
    List<String> out = new ArrayList<>();
    while (left.hasNext()) out.add(left.next());
    if (right.hasNext()) {
      while (left.hasNext()) out.add(left.next());
    }
    return out.toString();
  }
}

// kind: bug
// want: [a, x, y, b]
// fix: exact
// about: inserts the included lines and drops the directive
import java.util.*;

public class ExpandInclude {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("a", "#include", "b"));
    ListIterator<String> it = lines.listIterator();
    while (it.hasNext()) {
      String line = it.next();
      if (line.equals("#include")) {
        lines.addAll(it.nextIndex(), List.of("x", "y"));
        it.remove();
      }
    }
    return lines.toString();
  }
}

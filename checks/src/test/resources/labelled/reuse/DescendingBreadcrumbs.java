// kind: bug
// want: 3 cba
// fix: exact
// about: a descending iterator is drained twice; a plain fresh iterator would reverse the order
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class DescendingBreadcrumbs {
  static String trail(Deque<String> path) {
    Iterator<String> back = path.descendingIterator();
    int width = 0;
    while (back.hasNext()) {
      width += back.next().length();
    }
    StringBuilder text = new StringBuilder(width);
    back.forEachRemaining(text::append);
    return width + " " + text;
  }

  public static String run() throws Exception {
    return trail(new ArrayDeque<>(List.of("a", "b", "c")));
  }
}

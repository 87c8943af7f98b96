// kind: bug
// want: [a, x, y, b]
// fix: open
// about: a ListIterator loop removes through the iterator but inserts with the list's addAll
import com.google.common.collect.Lists;
import java.util.List;
import java.util.ListIterator;

public class IncludeExpander {
  static void expand(List<String> lines, List<String> included) {
    ListIterator<String> cursor = lines.listIterator();
    while (cursor.hasNext()) {
      if (cursor.next().equals("#include")) {
        cursor.remove();
        lines.addAll(cursor.nextIndex(), included);
      }
    }
  }

  public static String run() throws Exception {
    List<String> lines = Lists.newArrayList("a", "#include", "b");
    expand(lines, List.of("x", "y"));
    return lines.toString();
  }
}

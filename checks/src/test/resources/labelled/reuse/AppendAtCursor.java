// kind: clean
// want: [a, b, eof]
// about: a drained ListIterator is used to append
import com.google.common.collect.Lists;
import java.util.List;
import java.util.ListIterator;

public class AppendAtCursor {
  static void finish(List<String> lines) {
    ListIterator<String> it = lines.listIterator();
    while (it.hasNext()) {
      if (it.next().equals("eof")) {
        it.remove();
      }
    }
    it.add("eof");
  }

  public static String run() throws Exception {
    List<String> lines = Lists.newArrayList("a", "eof", "b");
    finish(lines);
    return lines.toString();
  }
}

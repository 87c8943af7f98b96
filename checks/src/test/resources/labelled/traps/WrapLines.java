// kind: bug
// want: [abc, de, x]
// fix: exact
// about: inserts the rest, then shortens the current line
import java.util.*;

public class WrapLines {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("abcde", "x"));
    ListIterator<String> it = lines.listIterator();
    while (it.hasNext()) {
      String line = it.next();
      if (line.length() > 3) {
        lines.add(it.nextIndex(), line.substring(3));
        it.set(line.substring(0, 3));
      }
    }
    return lines.toString();
  }
}

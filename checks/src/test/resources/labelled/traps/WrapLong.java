// kind: bug
// want: [abc, def, gh, x]
// fix: exact
// about: the inserted rest must be wrapped too
import java.util.*;

public class WrapLong {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("abcdefgh", "x"));
    for (ListIterator<String> it = lines.listIterator(); it.hasNext(); ) {
      String line = it.next();
      if (line.length() > 3) {
        it.set(line.substring(0, 3));
        lines.add(it.nextIndex(), line.substring(3));
      }
    }
    return lines.toString();
  }
}

// kind: bug
// want: [ok]
// fix: exact
// about: two independent tests each remove the iterator
import java.util.*;

public class RemoveTwice {
  public static String run() {
    List<String> lines = new ArrayList<>(List.of("# a long comment", "ok"));
    Iterator<String> it = lines.iterator();
    while (it.hasNext()) {
      String line = it.next();
      if (line.startsWith("#")) lines.remove(it);
      if (line.length() > 10) lines.remove(it);
    }
    return lines.toString();
  }
}

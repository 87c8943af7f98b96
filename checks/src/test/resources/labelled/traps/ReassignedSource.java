// kind: bug
// want: ab cd
// fix: exact
// about: the list variable moves to the next page, the iterator does not
import java.util.*;

public class ReassignedSource {
  public static String run() {
    List<String> page = List.of("a", "b");
    Iterator<String> it = page.iterator();
    StringBuilder sb = new StringBuilder();
    while (it.hasNext()) sb.append(it.next());
    page = List.of("c", "d");
    sb.append(' ');
    while (it.hasNext()) sb.append(it.next());
    return sb.toString();
  }
}

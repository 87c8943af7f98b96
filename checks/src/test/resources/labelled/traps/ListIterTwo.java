// kind: bug
// want: [a, x, y, b]
// fix: exact
// about: two insertions at the cursor
import java.util.*;

public class ListIterTwo {

  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a","b")); ListIterator<String> it = l.listIterator();
    while (it.hasNext()) { if (it.next().equals("a")) { l.add(it.nextIndex(), "y"); l.add(it.nextIndex(), "x"); } } return l.toString();
  }
}

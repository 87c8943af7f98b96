// kind: bug
// want: [a, b] 1
// fix: exact
// about: next() is tested in a continue guard and called again for the element; the name next is taken
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class BlankSkipper {

  public static String run() throws Exception {
    Iterator<String> it = List.of("a", "", "b").iterator();
    List<String> next = new ArrayList<>();
    int blanks = 0;
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        blanks++;
        continue;
      }
      next.add(it.next());
    }
    return next + " " + blanks;
  }
}

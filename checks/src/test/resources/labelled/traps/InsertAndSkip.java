// kind: bug
// want: [a, -, b, -, c, -]
// fix: exact
// about: steps over what it inserted
import java.util.*;

public class InsertAndSkip {
  public static String run() {
    List<String> xs = new ArrayList<>(List.of("a", "b", "c"));
    ListIterator<String> it = xs.listIterator();
    while (it.hasNext()) {
      String s = it.next();
      xs.add(it.nextIndex(), "-");
      it.next(); // step over the separator
    }
    return xs.toString();
  }
}

// kind: bug
// want: 2 [a]
// fix: exact
// about: a one-shot iterable is counted and then pruned
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OneShotPrune {
  static int tidy(Iterator<String> source) {
    Iterable<String> names = () -> source;
    int before = 0;
    for (String name : names) before++;
    for (Iterator<String> it = names.iterator(); it.hasNext(); ) {
      if (it.next().isBlank()) it.remove();
    }
    return before;
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", " ")); int n = tidy(l.iterator()); return n + " " + l;
  }
}

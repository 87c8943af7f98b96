// kind: bug
// want: 3 [1, 2]
// fix: exact
// about: the second pass may run backwards
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class OptionalReverse {
  static String list(Deque<Integer> scores, boolean newestFirst) {
    Iterator<Integer> it = scores.iterator();
    int total = 0;
    while (it.hasNext()) {
      total += it.next();
    }
    if (newestFirst) {
      it = scores.descendingIterator();
    }
    List<Integer> out = new ArrayList<>();
    it.forEachRemaining(out::add);
    return total + " " + out;
  }

  public static String run() throws Exception {
    return String.valueOf(list(new ArrayDeque<>(List.of(1, 2)), false));
  }
}

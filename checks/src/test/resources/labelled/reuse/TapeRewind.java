// kind: clean
// want: 6 [1, 2, 3]
// about: a helper rewinds the ListIterator between two forward passes
import com.google.common.collect.Lists;
import java.util.List;
import java.util.ListIterator;

public class TapeRewind {
  private static void rewind(ListIterator<?> tape) {
    while (tape.hasPrevious()) {
      tape.previous();
    }
  }

  public static String run() throws Exception {
    ListIterator<Integer> tape = List.of(1, 2, 3).listIterator();
    int sum = 0;
    while (tape.hasNext()) {
      sum += tape.next();
    }
    rewind(tape);
    return sum + " " + Lists.newArrayList(tape);
  }
}

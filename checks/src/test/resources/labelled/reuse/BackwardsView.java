// kind: clean
// want: cba cba
// about: an Iterable made from a deque's descendingIterator method is repeatable
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

public class BackwardsView {
  static <T> Iterable<T> backwards(Deque<T> items) {
    return items::descendingIterator;
  }

  public static String run() throws Exception {
    Iterable<String> view = backwards(new ArrayDeque<>(List.of("a", "b", "c")));
    return String.join("", view) + " " + String.join("", view);
  }
}

// kind: bug
// want: [c, b, a] [c, b, a]
// fix: exact
// about: a method returns an Iterable over an iterator that it took once from a deque
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public class NewestFirst {
  private final Deque<String> history = new ArrayDeque<>(List.of("a", "b", "c"));

  Iterable<String> newestFirst() {
    Iterator<String> it = history.descendingIterator();
    return () -> it;
  }

  public static String run() throws Exception {
    Iterable<String> view = new NewestFirst().newestFirst();
    return Lists.newArrayList(view) + " " + Lists.newArrayList(view);
  }
}

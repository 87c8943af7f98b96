// kind: bug
// want: v3 v2 v1 / v3 v2 v1
// fix: exact
// about: a method returns an anonymous Iterable over an iterator taken outside it
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;

public class NewestFirstView {
  private final Deque<String> revisions = new ArrayDeque<String>();

  Iterable<String> newestFirst() {
    final Iterator<String> backwards = revisions.descendingIterator();
    return new Iterable<String>() {
      public Iterator<String> iterator() {
        return backwards;
      }
    };
  }

  public static String run() throws Exception {
    NewestFirstView history = new NewestFirstView();
    Collections.addAll(history.revisions, "v1", "v2", "v3");
    Iterable<String> view = history.newestFirst();
    return String.join(" ", view) + " / " + String.join(" ", view);
  }
}

// kind: bug
// want: [25, 75]
// fix: exact
// about: a named Iterable returns its stored iterator and is traversed twice
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class CursorRowSet {
  static final class Rows<T> implements Iterable<T> {
    private final Iterator<T> cursor;

    Rows(Iterator<T> cursor) {
      this.cursor = cursor;
    }

    @Override
    public Iterator<T> iterator() {
      return cursor;
    }
  }

  static List<Integer> percentages(List<Integer> amounts) {
    Rows<Integer> rows = new Rows<>(amounts.iterator());
    int total = 0;
    for (int amount : rows) total += amount;
    List<Integer> shares = new ArrayList<>();
    for (int amount : rows) shares.add(100 * amount / total);
    return shares;
  }

  public static String run() throws Exception {
    return percentages(List.of(1, 3)).toString();
  }
}

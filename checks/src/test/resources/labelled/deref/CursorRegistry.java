// kind: clean
// want: 1 [b]
// about: a list really holds iterators, and exhausted ones are removed as objects
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

public class CursorRegistry {
  private final List<Iterator<String>> open = new ArrayList<>();

  List<String> step() {
    List<String> emitted = new ArrayList<>();
    for (Iterator<String> cursor : new ArrayList<>(open)) {
      if (cursor.hasNext()) {
        emitted.add(cursor.next());
      } else {
        open.remove(cursor);
      }
    }
    return emitted;
  }

  public static String run() throws Exception {
    CursorRegistry merge = new CursorRegistry();
    merge.open.add(Collections.emptyIterator());
    merge.open.add(List.of("b").iterator());
    List<String> emitted = merge.step();
    return merge.open.size() + " " + emitted;
  }
}

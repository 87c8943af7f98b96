// kind: bug
// want: 3 [a, null, b]
// fix: exact
// about: an iterator parameter with nulls is drained twice, so an immutable copy would throw
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class SparseCells {
  static String show(Iterator<String> cells) {
    int width = 0;
    while (cells.hasNext()) {
      cells.next();
      width++;
    }
    List<String> row = new ArrayList<>();
    cells.forEachRemaining(row::add);
    return width + " " + row;
  }

  public static String run() throws Exception {
    return show(Arrays.asList("a", null, "b").iterator());
  }
}

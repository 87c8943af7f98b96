// kind: bug
// want: 3 [a, b, c]
// fix: exact
// about: stream hands out one cursor object for all rows
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class FlyweightRows {
  static class RowView {
    final String[] cells;
    int at;
    RowView(String[] cells) {
      this.cells = cells;
    }
    RowView moveTo(int i) {
      at = i;
      return this;
    }
    String text() {
      return cells[at];
    }
  }
  static String dump(String[] cells) {
    RowView view = new RowView(cells);
    Stream<RowView> rows = IntStream.range(0, cells.length).mapToObj(view::moveTo);
    long n = rows.count();
    return n + " " + rows.map(RowView::text).toList();
  }
  public static String run() throws Exception {
    return String.valueOf(dump(new String[] {"a", "b", "c"}));
  }
}

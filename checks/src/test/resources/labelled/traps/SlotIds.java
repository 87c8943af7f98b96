// kind: bug
// want: 1
// fix: exact
// about: a record is looked up where a computed int is stored
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class SlotIds {
  record Cell(int index, boolean back) {} static int code(Cell c) {
    return c.back() ? -c.index() : c.index();
  }
  static int repeats(List<Cell> cells) {
    Map<Integer, Cell> byCode = new HashMap<>();
    int n = 0;
    for (Cell c : cells) {
      if (byCode.containsKey(c)) {
        n++;
      }
      byCode.put(code(c), c);
    }
    return n;
  }
  public static String run() {
    return "" + repeats(List.of(new Cell(2, true), new Cell(2, true)));
  }
}

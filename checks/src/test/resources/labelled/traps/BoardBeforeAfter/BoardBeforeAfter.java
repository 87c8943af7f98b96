// kind: bug
// want: 2->0
// fix: exact
// about: count before and after a change made in another file
import java.util.stream.*;

public class BoardBeforeAfter {
  public static String run() {
    Board board = new Board();
    board.add("a");
    board.add("b");
    Stream<String> open = board.openTickets();
    long before = open.count();
    board.closeAll();
    long after = open.count();
    return before + "->" + after;
  }
}

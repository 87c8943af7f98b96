// kind: bug
// want: true
// fix: exact
// about: the list was meant as a live view of the array
import java.util.Arrays;

public class BoardView {
  public static String run() throws Exception {
    int[] board = new int[3];
    var cells = Arrays.asList(board);
    board[1] = 7;
    return "" + cells.contains(7);
  }
}

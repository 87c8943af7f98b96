// kind: bug
// want: true
// fix: exact
// about: a kept list of a row must show a later write
import java.util.Arrays;

public class BoardRow {
  public static String run() throws Exception {
    int[][] board = {{0, 0}, {0, 0}};
    var row = Arrays.asList(board[0]);
    board[0][1] = 7;
    return "" + row.contains(7);
  }
}

// kind: clean
// want: [2, 6]
// about: a labelled continue restarts the traversal with a new iterator after each change
import java.util.ArrayList;
import java.util.List;

public class DominoMerge {

  public static String run() throws Exception {
    List<Integer> tiles = new ArrayList<>(List.of(1, 3, 2, 6, 5));
    restart:
    while (true) {
      for (Integer tile : tiles) {
        if (tile % 2 == 1) {
          tiles.remove(tile);
          continue restart;
        }
      }
      break;
    }
    return tiles.toString();
  }
}

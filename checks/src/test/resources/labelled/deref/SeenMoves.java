// kind: clean
// want: 1
// about: contains and remove are given a list, on a set that holds lists
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class SeenMoves {
  static int repeats(List<List<Integer>> moves) {
    Set<List<Integer>> seen = new HashSet<>();
    int repeats = 0;
    for (List<Integer> move : moves) {
      if (seen.contains(move)) {
        seen.remove(move);
        repeats++;
      } else {
        seen.add(move);
      }
    }
    return repeats;
  }

  public static String run() throws Exception {
    return "" + repeats(List.of(List.of(1, 2), List.of(2, 1), List.of(1, 2)));
  }
}

// kind: bug
// want: [1, 3]
// fix: exact
// about: an index loop removes by int index from a list of Integer and skips a neighbour
import java.util.ArrayList;
import java.util.List;

public class RaffleStubs {

  public static String run() throws Exception {
    List<Integer> stubs = new ArrayList<>(List.of(1, 2, 4, 3, 6, 8));
    for (int i = 0; i < stubs.size(); ++i) {
      if (stubs.get(i) % 2 == 0) {
        stubs.remove(i);
      }
    }
    return stubs.toString();
  }
}

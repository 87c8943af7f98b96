// kind: clean
// want: [4, 5, 6, 7]
// about: two buffers are swapped between rounds and never alias during the loop
import java.util.ArrayList;
import java.util.List;

public class WaveFront {

  public static String run() throws Exception {
    List<Integer> current = new ArrayList<>(List.of(1));
    List<Integer> next = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      for (int node : current) {
        next.add(node * 2);
        next.add(node * 2 + 1);
      }
      List<Integer> spare = current;
      current = next;
      next = spare;
      next.clear();
    }
    return current.toString();
  }
}

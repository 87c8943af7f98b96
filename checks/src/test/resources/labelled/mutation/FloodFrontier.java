// kind: clean
// want: [1, 2, 3, 4, 5, 6, 7]
// about: two buffers are swapped between rounds and never alias during one
import java.util.ArrayList;
import java.util.List;

public class FloodFrontier {
  static List<Integer> levels(int limit) {
    List<Integer> visited = new ArrayList<>();
    List<Integer> current = new ArrayList<>(List.of(1));
    List<Integer> next = new ArrayList<>();
    while (!current.isEmpty()) {
      for (int node : current) {
        visited.add(node);
        if (node * 2 + 1 <= limit) {
          next.add(node * 2);
          next.add(node * 2 + 1);
        }
      }
      List<Integer> spare = current;
      current = next;
      next = spare;
      next.clear();
    }
    return visited;
  }

  public static String run() throws Exception {
    return levels(7).toString();
  }
}

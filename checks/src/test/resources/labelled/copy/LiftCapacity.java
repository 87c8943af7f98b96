// kind: waste
// want: 150
// fix: exact
// about: the one loop over toList() breaks and updates a local, so it cannot be a lambda
import java.util.List;

public class LiftCapacity {
  static int board(List<Integer> weights, int limit) {
    int load = 0;
    for (int weight : weights.stream().filter(w -> w > 0).toList()) {
      if (load + weight > limit) {
        break;
      }
      load += weight;
    }
    return load;
  }

  public static String run() throws Exception {
    return "" + board(List.of(70, 0, 80, 90, 10), 200);
  }
}

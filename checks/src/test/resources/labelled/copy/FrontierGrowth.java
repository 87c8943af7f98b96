// kind: clean
// want: [1, 2, 3, 4]
// about: a fresh local set is copied on each round because the loop grows it
import java.util.ArrayList;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

public class FrontierGrowth {
  static Set<Integer> reach(int start, int rounds) {
    Set<Integer> seen = new TreeSet<>();
    seen.add(start);
    for (int round = 0; round < rounds; round++) {
      for (int node : new ArrayList<>(seen)) {
        Collections.addAll(seen, node + 1, node * 2);
      }
    }
    return seen;
  }

  public static String run() throws Exception {
    return reach(1, 2).toString();
  }
}

// kind: bug
// want: [a, b, c]
// fix: exact
// about: index loop drops repeats by value
import java.util.*;

public class SeenByValue {
  public static String run() {
    List<String> xs = new ArrayList<>(List.of("a", "b", "a", "a", "c"));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < xs.size(); i++) {
      String x = xs.get(i);
      if (!seen.add(x)) xs.remove(x);
    }
    return xs.toString();
  }
}

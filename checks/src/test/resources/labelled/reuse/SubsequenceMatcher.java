// kind: clean
// want: true false
// about: a subsequence test searches one iterator for each wanted step in order
import java.util.Iterator;
import java.util.List;

public class SubsequenceMatcher {
  static boolean occursInOrder(List<String> steps, List<String> log) {
    Iterator<String> remaining = log.iterator();
    for (String step : steps) {
      boolean seen = false;
      while (!seen && remaining.hasNext()) {
        seen = remaining.next().equals(step);
      }
      if (!seen) {
        return false;
      }
    }
    return true;
  }

  public static String run() throws Exception {
    List<String> log = List.of("a", "x", "b");
    return occursInOrder(List.of("a", "b"), log) + " " + occursInOrder(List.of("b", "a"), log);
  }
}

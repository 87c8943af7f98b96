// kind: bug
// want: [a, b, c] 0
// fix: exact
// about: a for-each over a Stack pops it
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;

public class UndoTrail {
  static List<String> flush(Stack<String> trail) {
    List<String> saved = new ArrayList<>();
    for (String step : trail) {
      saved.add(step);
      trail.pop();
    }
    return saved;
  }

  public static String run() throws Exception {
    Stack<String> trail = new Stack<>();
    trail.addAll(List.of("a", "b", "c"));
    return flush(trail) + " " + trail.size();
  }
}

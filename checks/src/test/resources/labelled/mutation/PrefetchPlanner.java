// kind: bug
// want: [load a, fence, load b, fence, exit]
// fix: exact
// about: the list is added to at the ListIterator's position instead of through it
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;

public class PrefetchPlanner {
  static int insertFences(List<String> steps) {
    int inserted = 0;
    ListIterator<String> cursor = steps.listIterator();
    while (cursor.hasNext()) {
      String step = cursor.next();
      if (step.startsWith("load")) {
        steps.add(cursor.nextIndex(), "fence");
        inserted++;
      }
    }
    return inserted;
  }

  public static String run() throws Exception {
    List<String> steps = new ArrayList<String>(Arrays.asList("load a", "load b", "exit"));
    insertFences(steps);
    return steps.toString();
  }
}

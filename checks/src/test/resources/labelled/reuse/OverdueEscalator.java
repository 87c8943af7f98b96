// kind: bug
// want: [t1, t3]
// fix: exact
// about: next is called in the test and again in its branch, where the obvious local name is taken
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OverdueEscalator {
  record Task(String id, int daysLate) {}

  static List<String> overdue(Iterator<? extends Task> tasks, int next, String task) {
    List<String> ids = new ArrayList<>();
    while (tasks.hasNext())
      if (tasks.next().daysLate() > next)
        ids.add(task + tasks.next().id());
    return ids;
  }

  public static String run() throws Exception {
    List<Task> tasks = List.of(new Task("1", 9), new Task("2", 0), new Task("3", 4));
    return overdue(tasks.iterator(), 2, "t").toString();
  }
}

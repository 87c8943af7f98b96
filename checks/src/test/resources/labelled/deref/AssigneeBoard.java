// kind: bug
// want: [t1]
// fix: exact
// about: a String is the receiver of equals against an Optional component that may be empty
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

public class AssigneeBoard {
  record Task(String id, Optional<String> assignee) {}

  static List<String> tasksOf(String user, List<Task> tasks) {
    List<String> ids = new ArrayList<>();
    for (Iterator<Task> it = tasks.iterator(); it.hasNext(); ) {
      Task task = it.next();
      if (user.equals(task.assignee())) {
        ids.add(task.id());
      }
    }
    return ids;
  }

  public static String run() throws Exception {
    List<Task> tasks = List.of(new Task("t0", Optional.empty()), new Task("t1", Optional.of("kim")));
    return tasksOf("kim", tasks).toString();
  }
}

// kind: bug
// want: [a, b, c]
// fix: exact
// about: filtered view in a field, each round makes the next task ready
import com.google.common.collect.*;
import java.util.*;

public class ReadyView {
  static class Task {
    final String name;
    Task next;
    boolean ready;
    Task(String name) {
      this.name = name;
    }
  }
  private final List<Task> tasks = new ArrayList<>();
  private final Collection<Task> ready = Collections2.filter(tasks, t -> t.ready);
  private final List<String> log = new ArrayList<>();
  void drain() {
    for (Task task : ready) {
      log.add(task.name);
      if (task.next != null) {
        task.next.ready = true;
      }
      tasks.remove(task);
    }
  }
  public static String run() throws Exception {
    ReadyView x = new ReadyView();
    Task a = new Task("a");
    Task b = new Task("b");
    Task c = new Task("c");
    a.ready = true;
    a.next = b;
    b.next = c;
    x.tasks.addAll(List.of(a,b,c));
    x.drain();
    return x.log.toString();
  }
}

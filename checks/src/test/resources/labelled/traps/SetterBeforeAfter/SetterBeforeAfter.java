// kind: bug
// want: 2->1
// fix: exact
// about: a setter in another file changes what the filter reads
import java.util.*;
import java.util.stream.*;

public class SetterBeforeAfter {
  public static String run() {
    List<Todo> todos = List.of(new Todo(), new Todo());
    Stream<Todo> pending = todos.stream().filter(t -> !t.isDone());
    long before = pending.count();
    todos.get(0).setDone(true);
    long after = pending.count();
    return before + "->" + after;
  }
}

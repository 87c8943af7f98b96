// kind: clean
// want: ran [] cancelled [a, b]
// fix: exact
// about: on shutdown the jobs go to another list
import java.util.*;

public class CancelDrain {
  public static String run() {
    return process(List.of("a", "b"), true);
  }

  static String process(List<String> jobs, boolean shuttingDown) {
    List<String> ran = new ArrayList<>();
    List<String> cancelled = new ArrayList<>();
    Iterator<String> pending = jobs.iterator();
    if (shuttingDown) {
      pending.forEachRemaining(cancelled::add);
    }
    while (pending.hasNext()) {
      ran.add(pending.next());
    }
    return "ran " + ran + " cancelled " + cancelled;
  }
}

// kind: clean
// want: [run a, run b]
// fix: exact
// about: a finally block cancels what a shared iterable has left
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class CleanupRest {
  static List<String> runAll(List<String> steps) {
    Iterator<String> it = steps.iterator();
    Iterable<String> remaining = () -> it;
    List<String> log = new ArrayList<>();
    try {
      for (String step : remaining) log.add("run " + step.trim());
    } finally {
      for (String step : remaining) log.add("cancel " + step);
    }
    return log;
  }
  public static String run() throws Exception {
    return runAll(List.of("a", "b")).toString();
  }
}

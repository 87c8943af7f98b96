// kind: bug
// want: 2->1
// fix: exact
// about: count before and after, stream from a helper in this file
import java.util.*;
import java.util.stream.*;

public class HelperBeforeAfter {
  public static String run() {
    jobs.clear();
    jobs.add("a");
    jobs.add("b");
    Stream<String> waiting = waitingJobs();
    long before = waiting.count();
    jobs.remove("a");
    long after = waiting.count();
    return before + "->" + after;
  }

  private static final List<String> jobs = new ArrayList<>();

  private static Stream<String> waitingJobs() {
    return jobs.stream().filter(j -> !j.isEmpty());
  }
}

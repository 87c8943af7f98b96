// kind: bug
// want: [compile, test, deploy]
// fix: exact
// about: a job that is not ready goes to the back
import java.util.*;

public class PostponeElse {
  public static String run() {
    Set<String> jobs = new LinkedHashSet<>(List.of("deploy", "compile", "test"));
    List<String> done = new ArrayList<>();
    for (String job : jobs) {
      if (job.equals("deploy") && !done.contains("test")) {
        // not ready yet: try again after the others
        jobs.remove(job);
        jobs.add(job);
      } else {
        done.add(job);
      }
    }
    return done.toString();
  }
}

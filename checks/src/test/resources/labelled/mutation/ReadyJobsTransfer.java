// kind: bug
// want: [r1, r2] [w]
// fix: exact
// about: the result of remove(i) is added to another list before a continue
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

public class ReadyJobsTransfer {
  static List<String> takeReady(List<String> jobs) {
    List<String> ready = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i += 1) {
      if (jobs.get(i).startsWith("r")) {
        ready.add(jobs.remove(i));
        continue;
      }
      jobs.set(i, jobs.get(i).trim());
    }
    return ready;
  }

  public static String run() throws Exception {
    List<String> jobs = Lists.newArrayList("r1", "r2", " w");
    return takeReady(jobs) + " " + jobs;
  }
}

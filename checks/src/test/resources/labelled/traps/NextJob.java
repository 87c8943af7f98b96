// kind: bug
// want: a1 [b1, a2, c1]
// fix: exact
// about: poll for one job lacks its break, explicit iterator
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class NextJob {
  private final List<String> jobs = new ArrayList<>(List.of("a1", "b1", "a2", "c1"));
  String pollNext(String queue) {
    String next = null;
    Iterator<String> it = jobs.iterator();
    while (it.hasNext()) {
      String job = it.next();
      if (job.startsWith(queue)) {
        next = job;
        jobs.remove(job);
      }
    }
    return next;
  }
  public static String run() throws Exception {
    NextJob n = new NextJob();
    return n.pollNext("a") + " " + n.jobs;
  }
}

// kind: bug
// want: [ok:1, retry:-2]
// fix: exact
// about: the second loop is meant for the list that the first one fills
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class RetryRejected {
  static List<String> process(List<Integer> jobs) {
    List<String> log = new ArrayList<>();
    List<Integer> failed = new ArrayList<>();
    Iterator<Integer> it = jobs.iterator();
    while (it.hasNext()) {
      int job = it.next();
      if (job > 0) log.add("ok:" + job);
      else failed.add(job);
    }
    while (it.hasNext()) log.add("retry:" + it.next());
    return log;
  }
  public static String run() throws Exception {
    return process(List.of(1, -2)).toString();
  }
}

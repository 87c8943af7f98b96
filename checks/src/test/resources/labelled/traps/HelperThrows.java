// kind: bug
// want: [keep] 1
// fix: exact
// about: a helper removes and then fails
import java.util.*;

public class HelperThrows {
  private static final List<String> jobs = new ArrayList<>(List.of("bad", "ok", "keep"));
  private static int errors;

  private static void finish(int index) {
    String job = jobs.remove(index);
    if (job.equals("bad")) throw new IllegalStateException(job);
  }

  public static String run() {
    for (int i = 0; i < jobs.size(); i++) {
      if (!jobs.get(i).equals("keep")) {
        try {
          finish(i);
        } catch (IllegalStateException e) {
          errors++;
        }
      }
    }
    return jobs + " " + errors;
  }
}

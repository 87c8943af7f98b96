// kind: clean
// want: 2 done
// about: hasNext() after a drain only checks that nothing is left
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;

public class DrainedCheck {

  public static String run() throws Exception {
    Iterator<String> jobs = List.of("a", "b").iterator();
    int ran = Iterators.size(jobs);
    if (jobs.hasNext()) {
      throw new IllegalStateException("jobs left");
    }
    return ran + " done";
  }
}

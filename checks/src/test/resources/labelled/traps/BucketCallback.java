// kind: bug
// want: 3 {b=[9]}
// fix: exact
// about: asMap().forEach reads the bucket after removeAll
import com.google.common.collect.*;
import java.util.*;

public class BucketCallback {
  private final ListMultimap<String, Integer> jobs = MultimapBuilder.treeKeys().arrayListValues().build();
  private int cancelled;
  void cancel(Set<String> owners) {
    jobs.asMap().forEach((owner, queued) -> {
      if (owners.contains(owner)) {
        jobs.removeAll(owner);
        cancelled += queued.size();
      }
    });
  }
  public static String run() throws Exception {
    BucketCallback x = new BucketCallback();
    x.jobs.putAll("a", List.of(1,2,3));
    x.jobs.put("b", 9);
    x.cancel(Set.of("a"));
    return x.cancelled + " " + x.jobs;
  }
}

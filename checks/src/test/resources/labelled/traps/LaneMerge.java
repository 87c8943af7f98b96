// kind: clean
// want: abcd:[][]
// fix: exact
// about: the source is changed through Stream.of in the loop
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class LaneMerge {
  public static String run() throws Exception {
    List<String> queued = new ArrayList<>(List.of("a", "b", "c", "d"));
    List<String> urgent = new ArrayList<>(List.of("b"));
    StringBuilder log = new StringBuilder();
    for (String job : new ArrayList<>(queued)) {
      log.append(job);
      Stream.of(queued, urgent).forEach(lane -> lane.remove(job));
    }
    return log + ":" + queued + urgent;
  }
}

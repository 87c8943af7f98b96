// kind: bug
// want: [1] [2, 3]
// fix: exact
// about: takes all events due at the earliest time, by peek on the live queue
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;

public class EarliestBatch {
  static List<Integer> takeEarliestBatch(LinkedList<Integer> times) {
    List<Integer> batch = new ArrayList<>();
    for (Integer time : times) {
      if (time.equals(times.getFirst())) {
        batch.add(time);
        times.remove(time);
      }
    }
    return batch;
  }
  public static String run() throws Exception {
    LinkedList<Integer> l = new LinkedList<>(List.of(1, 2, 3));
    return takeEarliestBatch(l) + " " + l;
  }
}

// kind: bug
// want: 2 7
// fix: exact
// about: the stream's source is a call that empties a queue, so it must not be called again
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

public class PolledBatchStats {
  private final Deque<Integer> inbox = new ArrayDeque<>(List.of(3, 4));

  private List<Integer> takeAll() {
    List<Integer> all = new ArrayList<>(inbox);
    inbox.clear();
    return all;
  }

  String stats() {
    Stream<Integer> batch = takeAll().stream();
    long count = batch.count();
    int sum = batch.mapToInt(Integer::intValue).sum();
    return count + " " + sum;
  }

  public static String run() throws Exception {
    return new PolledBatchStats().stats();
  }
}

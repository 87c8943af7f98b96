// kind: bug
// want: [[1, 2], [3, 4]]
// fix: exact
// about: new ids for each batch
import java.util.*;
import java.util.stream.*;
import java.util.concurrent.atomic.*;

public class IdsPerBatch {
  public static String run() {
    AtomicInteger sequence = new AtomicInteger();
    Stream<Integer> newIds = Stream.generate(sequence::incrementAndGet).limit(2);
    List<List<Integer>> batches = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      batches.add(newIds.toList());
    }
    return batches.toString();
  }
}

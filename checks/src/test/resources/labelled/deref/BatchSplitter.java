// kind: clean
// want: [[1, 2], [3], [4], [5]]
// about: one branch of a flatMap keeps a small list whole with Stream.of
import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;

public class BatchSplitter {
  static List<List<Integer>> split(List<List<Integer>> batches) {
    return batches.stream()
        .flatMap(batch -> batch.size() <= 2 ? Stream.of(batch) : Lists.partition(batch, 1).stream())
        .toList();
  }

  public static String run() throws Exception {
    return split(List.of(List.of(1, 2), List.of(3, 4, 5))).toString();
  }
}

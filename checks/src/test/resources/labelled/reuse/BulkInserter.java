// kind: clean
// want: [[1, 2], [3, 4], [5]]
// about: a limited wrapper is drained on each turn, taking one batch at a time
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class BulkInserter {
  static <T> List<List<T>> batches(Iterator<? extends T> rows, int size) {
    if (size < 1) {
      throw new IllegalArgumentException("size " + size);
    }
    List<List<T>> statements = new ArrayList<>();
    while (rows.hasNext()) {
      Iterator<? extends T> slice = Iterators.limit(rows, size);
      List<T> batch = Lists.newArrayList(slice);
      statements.add(batch);
    }
    return statements;
  }

  public static String run() throws Exception {
    return batches(List.of(1, 2, 3, 4, 5).iterator(), 2).toString();
  }
}

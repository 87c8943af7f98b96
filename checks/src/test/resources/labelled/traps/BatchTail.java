// kind: clean
// want: [[1, 2], [3]]
// fix: exact
// about: the last batch also takes what may be left
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class BatchTail {
  static List<List<Integer>> batches(List<Integer> ids, int size) {
    List<List<Integer>> out = new ArrayList<>();
    List<Integer> batch = new ArrayList<>();
    Iterator<Integer> it = ids.iterator();
    while (it.hasNext()) {
      batch.add(it.next());
      if (batch.size() == size) {
        out.add(batch);
        batch = new ArrayList<>();
      }
    }
    Iterators.addAll(batch, it);
    if (!batch.isEmpty()) {
      out.add(batch);
    }
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(batches(List.of(1, 2, 3), 2));
  }
}

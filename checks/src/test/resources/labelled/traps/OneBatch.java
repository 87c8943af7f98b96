// kind: clean
// want: 1 batch
// fix: exact
// about: a single batch is meant
import java.util.*;

public class OneBatch {
  public static String run() {
    List<String> rows = List.of("a", "b");
    var batches = List.of(rows);
    return batches.size() + " batch";
  }
}

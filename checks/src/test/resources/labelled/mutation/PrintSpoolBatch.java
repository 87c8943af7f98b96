// kind: bug
// want: [p1, p2] [p3, p4]
// fix: exact
// about: a batch taken as a subList is returned after that range was cleared from the parent
import java.util.ArrayList;
import java.util.List;

public class PrintSpoolBatch {
  static <T> List<T> take(List<T> spool, int count) {
    List<T> batch = spool.subList(0, count);
    spool.subList(0, count).clear();
    return batch;
  }

  public static String run() throws Exception {
    List<String> spool = new ArrayList<>(List.of("p1", "p2", "p3", "p4"));
    return take(spool, 2) + " " + spool;
  }
}

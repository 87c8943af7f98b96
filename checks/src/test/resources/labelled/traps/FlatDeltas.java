// kind: bug
// want: 2
// fix: exact
// about: a Double is compared with the int zero, and negation gives -0.0
import java.util.List;

public class FlatDeltas {
  static long flat(List<Double> changes) {
    return changes.stream().map(change -> -change).filter(loss -> loss.equals(0)).count();
  }
  public static String run() throws Exception {
    return "" + flat(List.of(0.0, 1.5, 0.0));
  }
}

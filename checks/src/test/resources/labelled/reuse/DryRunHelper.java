// kind: clean
// want: [a, b]
// about: a helper drains its iterator only when a flag is true, and the first call passes false
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

public class DryRunHelper {
  private static void copy(Iterator<String> rows, List<String> sink, boolean commit) {
    Objects.requireNonNull(rows);
    if (!commit) {
      return;
    }
    rows.forEachRemaining(sink::add);
  }

  static List<String> migrate(Iterator<String> rows) {
    List<String> sink = new ArrayList<>();
    copy(rows, sink, false);
    copy(rows, sink, true);
    return sink;
  }

  public static String run() throws Exception {
    return migrate(List.of("a", "b").iterator()).toString();
  }
}

// kind: bug
// want: 2 [0, 1]
// fix: exact
// about: index range is fixed before a local function grows the list
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

public class ResetThenList {
  static String indexes(List<String> rows) {
    Runnable addFooter = () -> rows.add("total");
    IntStream ids = IntStream.range(0, rows.size());
    long n = ids.count();
    addFooter.run();
    return n + " " + ids.boxed().toList();
  }
  public static String run() throws Exception {
    return String.valueOf(indexes(new ArrayList<>(List.of("a", "b"))));
  }
}

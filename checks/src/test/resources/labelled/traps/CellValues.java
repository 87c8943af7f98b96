// kind: bug
// want: 2 [a, -]
// fix: exact
// about: lambda results of several types
import java.util.List;
import java.util.stream.Stream;

public class CellValues {
  static String cells(List<String> raw) {
    Stream<Object> cells = raw.stream().map(s -> s.isEmpty() ? "-" : s);
    long n = cells.count();
    List<Object> all = cells.toList();
    return n + " " + all;
  }
  public static String run() throws Exception {
    return cells(List.of("a", ""));
  }
}

// kind: bug
// want: [1, x]
// fix: exact
// about: the catch block reuses the stream that the try block consumed
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

public class LenientNumberRow {
  static List<?> parse(String row) {
    Stream<String> cells = Arrays.stream(row.split(","));
    try {
      return cells.map(Integer::valueOf).toList();
    } catch (NumberFormatException e) {
      return cells.toList();
    }
  }

  public static String run() throws Exception {
    return parse("1,x").toString();
  }
}

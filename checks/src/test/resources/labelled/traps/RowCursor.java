// kind: bug
// want: 6 max 3
// fix: exact
// about: a stream hands out one reused buffer
import java.util.List;
import java.util.stream.Stream;

public class RowCursor {
  static Stream<int[]> rows(List<Integer> values) {
    int[] buffer = new int[1];
    return values.stream().map(v -> {
      buffer[0] = v;
      return buffer;
    });
  }
  static String stats(Stream<int[]> rows) {
    int sum = rows.mapToInt(r -> r[0]).sum();
    return sum + " max " + rows.mapToInt(r -> r[0]).max().orElse(0);
  }
  public static String run() throws Exception {
    return stats(rows(List.of(1, 2, 3)));
  }
}

// kind: bug
// want: [A1, A2, B1, B2]
// fix: exact
// about: flatMap maps one captured stream for each outer element
import java.util.List;
import java.util.stream.IntStream;

public class SeatGridPairs {
  static List<String> seats(List<String> rows, int width) {
    IntStream numbers = IntStream.rangeClosed(1, width);
    return rows.stream().flatMap(row -> numbers.mapToObj(n -> row + n)).toList();
  }

  public static String run() throws Exception {
    return seats(List.of("A", "B"), 2).toString();
  }
}

// kind: bug
// want: [A1, A2, B1, B2]
// fix: exact
// about: a range iterator made outside the loop
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

public class SeatNumbers {
  static List<String> seats(List<String> rows, int perRow) {
    List<String> seats = new ArrayList<>();
    Iterator<Integer> numbers = IntStream.rangeClosed(1, perRow).iterator();
    for (String row : rows) {
      numbers.forEachRemaining(n -> seats.add(row + n));
    }
    return seats;
  }
  public static String run() throws Exception {
    return seats(List.of("A", "B"), 2).toString();
  }
}

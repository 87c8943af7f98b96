// kind: bug
// want: [B2]
// fix: exact
// about: the set was collected from the records' text
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

public class TakenSeats {
  record Seat(String row, int number) {
    @Override public String toString() {
      return row + number;
    }
  }
  static List<Seat> free(List<Seat> all, List<Seat> booked) {
    Set<String> taken = booked.stream().map(Seat::toString).collect(Collectors.toSet());
    List<Seat> free = new ArrayList<>();
    for (Seat seat : all) {
      if (!taken.contains(seat)) {
        free.add(seat);
      }
    }
    return free;
  }
  public static String run() throws Exception {
    return "" + free(List.of(new Seat("A", 1), new Seat("B", 2)), List.of(new Seat("A", 1)));
  }
}

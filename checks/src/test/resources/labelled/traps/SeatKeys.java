// kind: bug
// want: 1
// fix: exact
// about: a record is looked up where a helper's key is stored
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class SeatKeys {
  record Seat(String row, int number) {} static String key(Seat s) {
    return s.row() + s.number();
  }
  static long taken(List<Seat> sold, List<Seat> wanted) {
    Set<String> keys = new HashSet<>();
    for (Seat s : sold) {
      keys.add(key(s));
    }
    return wanted.stream().filter(keys::contains).count();
  }
  public static String run() {
    return "" + taken(List.of(new Seat("A", 1)), List.of(new Seat("A", 1), new Seat("A", 2)));
  }
}

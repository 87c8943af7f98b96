// kind: bug
// want: 4 [2, 6, 8]
// fix: exact
// about: the break after taking the first table is missing
import java.util.ArrayList;
import java.util.List;

public class TakeOneTable {
  private final List<Integer> free = new ArrayList<>(List.of(2, 4, 6, 8));
  Integer takeFirstFitting(int guests) {
    Integer chosen = null;
    for (Integer seats : free) {
      if (seats >= guests) {
        chosen = seats;
        free.remove(seats);
      }
    }
    return chosen;
  }
  public static String run() throws Exception {
    TakeOneTable t = new TakeOneTable();
    return t.takeFirstFitting(3) + " " + t.free;
  }
}

// kind: clean
// want: [a1, b2, c3]
// about: a helper returns true exactly when it removed, and the caller then breaks
import java.util.ArrayList;
import java.util.List;

public class SeatClaim {
  private final List<String> free = new ArrayList<>(List.of("a1", "b1", "b2", "c3"));

  private boolean tryClaim(String seat, String row) {
    if (!seat.startsWith(row)) {
      return false;
    }
    free.remove(seat);
    return true;
  }

  void claim(String row) {
    for (String seat : free) {
      if (tryClaim(seat, row)) {
        break;
      }
    }
  }

  public static String run() throws Exception {
    var hall = new SeatClaim();
    hall.claim("b");
    return hall.free.toString();
  }
}

// kind: bug
// want: [x, y]
// fix: exact
// about: a utility moves the overflow out
import java.util.*;

public class UtilOverflow {
  public static String run() {
    List<String> seats = new ArrayList<>(List.of("x", "y", "x", "z"));
    Seating.overflow(seats, new ArrayList<>());
    return seats.toString();
  }
}

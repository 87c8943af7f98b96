// kind: clean
// want: 7
// fix: exact
// about: punch-in and punch-out events alternate
import java.util.*;

public class ClockPairs {
  public static String run() {
    Iterator<Leg> legs = List.of(new Leg(1, 3), new Leg(5, 8)).iterator();
    int away = 0;
    // Legs come in pairs: outbound, then return.
    while (legs.hasNext()) {
      away += span(legs.next().departure(), legs.next().arrival());
    }
    return "" + away;
  }

  record Leg(int departure, int arrival) {}

  static int span(int from, int to) {
    return to - from;
  }
}

// kind: clean
// want: [1, 2] [3]
// fix: exact
// about: an Iterable that hands each ticket out once, on purpose
import java.util.*;

public class SharedTickets {
  public static String run() {
    Iterable<Integer> tickets = dispenser(List.of(1, 2, 3));
    return take(tickets, 2) + " " + take(tickets, 2);
  }

  /** Each ticket is handed out once, however many loops read from the result. */
  static Iterable<Integer> dispenser(List<Integer> numbers) {
    Iterator<Integer> shared = numbers.iterator();
    return () -> shared;
  }

  static List<Integer> take(Iterable<Integer> tickets, int n) {
    List<Integer> got = new ArrayList<>();
    for (Integer t : tickets) {
      got.add(t);
      if (got.size() == n) break;
    }
    return got;
  }
}

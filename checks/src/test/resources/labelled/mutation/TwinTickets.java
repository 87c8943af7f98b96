// kind: bug
// want: [b, c]
// fix: open
// about: a removeIf predicate removes a companion element from the same list
import java.util.ArrayList;
import java.util.List;

public class TwinTickets {

  public static String run() throws Exception {
    List<String> tickets = new ArrayList<>(List.of("a", "a+1", "b", "c"));
    tickets.removeIf(
        ticket -> {
          if (ticket.equals("a")) {
            tickets.remove(ticket + "+1");
            return true;
          }
          return false;
        });
    return tickets.toString();
  }
}

// kind: bug
// want: 1
// fix: exact
// about: a public field is set here and read by a getter of another file
import java.util.List;
import java.util.stream.Stream;

public class ClosedTickets {
  static long closeOld(List<Ticket> tickets) {
    Stream<Ticket> open = tickets.stream().filter(Ticket::isOpen);
    long before = open.count();
    for (Ticket ticket : tickets) {
      if (ticket.age > 30) {
        ticket.closed = true;
      }
    }
    return before - open.count();
  }

  public static String run() throws Exception {
    return "" + closeOld(List.of(new Ticket(40), new Ticket(3)));
  }
}

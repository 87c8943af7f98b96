// kind: bug
// want: 1
// fix: exact
// about: a set of status names is asked for a ticket whose status is an enum
import java.util.List;
import java.util.Set;

public class ClosedStatusNames {
  enum Status { OPEN, DONE }
  record Ticket(String title, Status status) {}
  static long closed(List<Ticket> tickets, Set<String> closedStatuses) {
    return tickets.stream().filter(t -> closedStatuses.contains(t)).count();
  }

  public static String run() throws Exception {
    return "" + closed(List.of(new Ticket("a", Status.DONE), new Ticket("b", Status.OPEN)), Set.of("DONE"));
  }
}

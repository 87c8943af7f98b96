// kind: bug
// want: [9, 8, 2]
// fix: exact
// about: a helper sorts the list that is being looped over through an unmodifiable getter
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

public class TriageBoard {
  static final class Ticket {
    int priority;

    Ticket(int priority) {
      this.priority = priority;
    }
  }

  private final List<Ticket> open = new ArrayList<>();

  List<Ticket> tickets() {
    return Collections.unmodifiableList(open);
  }

  void escalate(Ticket ticket) {
    ticket.priority += 8;
    open.sort(Comparator.comparingInt((Ticket t) -> t.priority).reversed());
  }

  static void escalateNeglected(TriageBoard board) {
    for (Ticket ticket : board.tickets()) {
      if (ticket.priority < 2) board.escalate(ticket);
    }
  }

  public static String run() throws Exception {
    TriageBoard board = new TriageBoard();
    Collections.addAll(board.open, new Ticket(2), new Ticket(1), new Ticket(0));
    escalateNeglected(board);
    return board.open.stream().map(t -> t.priority).toList().toString();
  }
}

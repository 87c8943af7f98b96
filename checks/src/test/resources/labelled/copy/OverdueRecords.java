// kind: clean
// want: 2 0
// about: a record's explicit accessor has a side effect on the source
import java.util.ArrayList;
import java.util.List;

public class OverdueRecords {
  record Ticket(int id, List<Ticket> unread) {
    @Override
    public int id() {
      unread.removeIf(other -> other == this);
      return id;
    }
  }

  static int highest(List<Ticket> tickets) {
    int highest = 0;
    for (Ticket ticket : new ArrayList<>(tickets)) {
      highest = Math.max(highest, ticket.id());
    }
    return highest;
  }

  public static String run() throws Exception {
    List<Ticket> unread = new ArrayList<>();
    unread.add(new Ticket(1, unread));
    unread.add(new Ticket(2, unread));
    return highest(unread) + " " + unread.size();
  }
}

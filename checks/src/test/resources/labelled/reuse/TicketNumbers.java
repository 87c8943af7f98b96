// kind: bug
// want: 2 [a#1, b#2]
// fix: exact
// about: the pipeline has a side effect, so rebuilding it for the second terminal would number twice
import java.util.List;
import java.util.stream.Stream;

public class TicketNumbers {
  private int serial;

  private String stamp(String name) {
    return name + "#" + ++serial;
  }

  String issue(List<String> names) {
    Stream<String> tickets = names.stream().map(this::stamp);
    int count = tickets.toArray().length;
    return count + " " + tickets.toList();
  }

  public static String run() throws Exception {
    return new TicketNumbers().issue(List.of("a", "b"));
  }
}

// kind: bug
// want: [a, b] [a, b]
// fix: exact
// about: the result of peek is dropped before the terminal operation
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class DroppedAuditPeek {
  static List<String> ship(List<String> orders, List<String> audit) {
    Stream<String> outgoing = orders.stream();
    outgoing.peek(audit::add);
    return outgoing.collect(Collectors.toList());
  }

  public static String run() throws Exception {
    List<String> audit = new ArrayList<>();
    return ship(List.of("a", "b"), audit) + " " + audit;
  }
}

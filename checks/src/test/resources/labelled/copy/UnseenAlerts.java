// kind: clean
// want: true [a, b]
// about: the filter is set::add, so isEmpty() on the list must not short-circuit
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class UnseenAlerts {
  private final Set<String> seen = new TreeSet<>();

  boolean anyNew(List<String> alerts) {
    return !alerts.stream().filter(seen::add).collect(Collectors.toList()).isEmpty();
  }

  public static String run() throws Exception {
    UnseenAlerts inbox = new UnseenAlerts();
    return inbox.anyNew(List.of("a", "b")) + " " + inbox.seen;
  }
}

// kind: bug
// want: [b]
// fix: exact
// about: a dropped filter reads a set that is filled before the terminal
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

public class DroppedBeforeMark {
  static List<String> fresh(List<String> ids, Set<String> seen) {
    Stream<String> s = ids.stream();
    s.filter(id -> !seen.contains(id));
    seen.addAll(ids);
    return s.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(fresh(List.of("a", "b"), new HashSet<>(Set.of("a"))));
  }
}

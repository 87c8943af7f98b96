// kind: bug
// want: [a, b]
// fix: exact
// about: the result of sorted().toList() is dropped
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class DiscardedSort {
  static List<String> ordered(List<String> names) {
    Stream<String> s = names.stream();
    s.sorted().collect(Collectors.toList());
    return s.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(ordered(List.of("b", "a")));
  }
}

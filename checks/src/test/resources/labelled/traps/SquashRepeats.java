// kind: bug
// want: 3 [a, b, a]
// fix: exact
// about: a predicate that remembers the previous element
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class SquashRepeats {
  static Predicate<String> differsFromPrevious() {
    String[] previous = new String[1];
    return s -> {
      boolean differs = !s.equals(previous[0]);
      previous[0] = s;
      return differs;
    };
  }
  static String squash(List<String> states) {
    Predicate<String> changed = differsFromPrevious();
    Stream<String> changes = states.stream().filter(changed);
    return changes.count() + " " + changes.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(squash(List.of("a", "a", "b", "a")));
  }
}

// kind: bug
// want: 2 [a, b]
// fix: exact
// about: a stateful predicate from a factory is held in a local
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class FirstSeen {
  static <T> Predicate<T> firstSeen() {
    Set<T> seen = new HashSet<>();
    return seen::add;
  }
  static String unique(List<String> tags) {
    Predicate<String> isNew = firstSeen();
    Stream<String> unique = tags.stream().filter(isNew);
    long n = unique.count();
    return n + " " + unique.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(unique(List.of("a", "b", "a")));
  }
}

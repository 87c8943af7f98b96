// kind: bug
// want: [a, b] [a, b]
// fix: exact
// about: a returned Iterable whose filter is stateful
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class ReturnedUnique {
  static Predicate<String> once() {
    Set<String> seen = new HashSet<>();
    return s -> seen.add(s);
  }
  static Iterable<String> unique(List<String> tags) {
    Predicate<String> isNew = once();
    Stream<String> unique = tags.stream().filter(isNew);
    return unique::iterator;
  }
  public static String run() {
    Iterable<String> tags = unique(List.of("a", "b", "a"));
    return Lists.newArrayList(tags) + " " + Lists.newArrayList(tags);
  }
}

// kind: bug
// want: [a] [a]
// fix: exact
// about: a returned Iterable over mapMulti
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public class ReturnedMulti {
  static Iterable<String> present(List<Optional<String>> slots) {
    Stream<String> values = slots.stream().mapMulti(Optional::ifPresent);
    return values::iterator;
  }
  public static String run() {
    Iterable<String> values = present(List.of(Optional.of("a"), Optional.empty()));
    return Lists.newArrayList(values) + " " + Lists.newArrayList(values);
  }
}

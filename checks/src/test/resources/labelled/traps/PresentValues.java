// kind: bug
// want: 2 a,b
// fix: exact
// about: mapMulti(Optional::ifPresent)
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class PresentValues {
  static String join(List<Optional<String>> slots) {
    Stream<String> values = slots.stream().mapMulti(Optional::ifPresent);
    long n = values.count();
    return n + " " + values.collect(Collectors.joining(","));
  }

  public static String run() throws Exception {
    return String.valueOf(join(List.of(Optional.of("a"), Optional.empty(), Optional.of("b"))));
  }
}

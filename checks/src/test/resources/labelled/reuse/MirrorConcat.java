// kind: bug
// want: [a, b, A, B]
// fix: exact
// about: two branches of one stream are joined by Stream.concat
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

public class MirrorConcat {
  static Stream<String> withCapitals(Collection<String> words) {
    Stream<String> base = words.stream().filter(word -> !word.isEmpty());
    return Stream.concat(base, base.map(String::toUpperCase));
  }

  public static String run() throws Exception {
    return withCapitals(List.of("a", "", "b")).toList().toString();
  }
}

// kind: bug
// want: [a, b]
// fix: exact
// about: type::cast with a bounded class token
import java.util.List;
import java.util.stream.Stream;

public class OfSubtype {
  static <T> List<T> ofType(List<Object> beans, Class<? extends T> type) {
    Stream<T> found = beans.stream().filter(type::isInstance).map(type::cast);
    if (found.count() == 0) {
      throw new IllegalStateException("none");
    }
    return found.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(ofType(List.of("a", 1, "b"), String.class));
  }
}

// kind: bug
// want: 1 [1]
// fix: exact
// about: generic helper whose result type comes from the target
import java.util.List;
import java.util.stream.Stream;

public class TypedSelection {
  static <T> Stream<T> only(List<?> values, Class<? extends T> type) {
    return values.stream().filter(type::isInstance).map(type::cast);
  }
  static String whole(List<Number> values) {
    Stream<Number> picked = only(values, Integer.class);
    long n = picked.count();
    List<Number> list = picked.toList();
    return n + " " + list;
  }
  public static String run() throws Exception {
    return String.valueOf(whole(List.of(1, 2.5)));
  }
}

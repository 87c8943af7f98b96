// kind: bug
// want: [1, 2]
// fix: exact
// about: generic helper with a PECS mapper; count, then list
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

public class MapperWildcard {
  static <T, R> List<R> convert(List<T> items, Function<? super T, ? extends R> mapper) {
    Stream<R> converted = items.stream().map(mapper);
    if (converted.count() > 100) {
      throw new IllegalArgumentException("too many");
    }
    return converted.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(convert(List.of("a", "bb"), String::length));
  }
}

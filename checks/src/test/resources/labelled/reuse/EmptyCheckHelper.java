// kind: bug
// want: a+b
// fix: exact
// about: a private isEmpty helper spends the stream before it is joined
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class EmptyCheckHelper {
  private static boolean isEmpty(Stream<?> items) {
    return items.findAny().isEmpty();
  }

  static String join(Map<String, Integer> terms) {
    Stream<String> names = terms.keySet().stream();
    return isEmpty(names) ? "0" : names.collect(Collectors.joining("+"));
  }

  public static String run() throws Exception {
    return join(new TreeMap<>(Map.of("a", 1, "b", 2)));
  }
}

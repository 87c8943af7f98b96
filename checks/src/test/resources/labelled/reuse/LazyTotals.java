// kind: clean
// want: [a, b] [a, b]
// about: the second terminal runs only when the first one's result is still null
import java.util.List;
import java.util.stream.Stream;

public class LazyTotals {
  static List<String> names(Stream<String> source, boolean sort) {
    List<String> result = null;
    if (sort) {
      result = source.sorted().toList();
    }
    if (result == null) {
      result = source.toList();
    }
    return result;
  }

  public static String run() throws Exception {
    return names(Stream.of("b", "a"), true) + " " + names(Stream.of("a", "b"), false);
  }
}

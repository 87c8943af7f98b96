// kind: clean
// want: [a, b, c]
// about: a stream is passed to concat and assigned back in each round
import java.util.List;
import java.util.stream.Stream;

public class ConcatAccumulator {
  static List<String> flatten(List<List<String>> pages) {
    Stream<String> all = Stream.empty();
    for (List<String> page : pages) {
      all = Stream.concat(all, page.stream());
    }
    return all.toList();
  }

  public static String run() throws Exception {
    return flatten(List.of(List.of("a"), List.of("b", "c"))).toString();
  }
}

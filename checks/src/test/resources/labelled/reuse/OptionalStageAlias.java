// kind: clean
// want: [a, b]
// about: a conditional expression either adds a stage or passes the stream through
import java.util.List;
import java.util.stream.Stream;

public class OptionalStageAlias {
  static List<String> list(List<String> names, boolean sort, int limit) {
    Stream<String> base = names.stream();
    Stream<String> ordered = sort ? base.sorted() : base;
    Stream<String> limited = limit > 0 ? ordered.limit(limit) : ordered;
    return limited.toList();
  }

  public static String run() throws Exception {
    return list(List.of("c", "a", "b"), true, 2).toString();
  }
}

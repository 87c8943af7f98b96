// kind: bug
// want: 2 7
// fix: exact
// about: a generic query method gives the stream
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

public class TypedColumn {
  static final Map<String, List<?>> COLUMNS = Map.of("qty", List.of(3, 4));
  @SuppressWarnings("unchecked")
  static <T> Stream<T> column(String name) {
    return (Stream<T>) COLUMNS.get(name).stream();
  }
  static String summary() {
    Stream<Integer> quantities = column("qty");
    long rows = quantities.count();
    return rows + " " + quantities.mapToInt(Integer::intValue).sum();
  }

  public static String run() throws Exception {
    return String.valueOf(summary());
  }
}

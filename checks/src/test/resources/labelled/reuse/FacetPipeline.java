// kind: clean
// want: [bb, cc] closed=true
// about: a stream is threaded through a loop and a helper by reassignment, then closed
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class FacetPipeline {
  private boolean closed;

  private static <T> Stream<T> narrow(Stream<T> source, Predicate<? super T> test) {
    return test == null ? source : source.filter(test);
  }

  List<String> query(List<String> rows, List<Predicate<String>> facets) {
    Stream<String> current = rows.stream().onClose(() -> closed = true);
    try {
      for (Predicate<String> facet : facets) {
        Stream<String> narrowed = narrow(current, facet);
        current = narrowed;
      }
      return current.toList();
    } finally {
      current.close();
    }
  }

  public static String run() throws Exception {
    FacetPipeline search = new FacetPipeline();
    List<Predicate<String>> facets = List.of(s -> s.length() == 2, s -> !s.contains("a"));
    return search.query(List.of("aa", "b", "bb", "cc"), facets) + " closed=" + search.closed;
  }
}

// kind: bug
// want: 2 hits: ant,asp
// fix: open
// about: a stream held in a record component is used twice through its accessor
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class SearchPageResult {
  record Result(String query, Stream<String> hits) {}

  static Result search(List<String> index, String prefix) {
    return new Result(prefix, index.stream().filter(word -> word.startsWith(prefix)));
  }

  static String render(Result result) {
    long total = result.hits().count();
    if (total == 0) {
      return "nothing for " + result.query();
    }
    return total + " hits: " + result.hits().collect(Collectors.joining(","));
  }

  public static String run() throws Exception {
    return render(search(List.of("ant", "bee", "asp"), "a"));
  }
}

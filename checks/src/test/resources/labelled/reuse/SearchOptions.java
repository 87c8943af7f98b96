// kind: bug
// want: [ant, ape]
// fix: exact
// about: the results of filter and sorted are dropped in two optional branches
import java.util.List;
import java.util.stream.Stream;

public class SearchOptions {
  static List<String> search(List<String> words, String prefix, boolean ordered) {
    Stream<String> hits = words.stream();
    if (prefix != null) {
      hits.filter(word -> word.startsWith(prefix));
    }
    if (ordered) {
      hits.sorted();
    }
    return hits.toList();
  }

  public static String run() throws Exception {
    return search(List.of("ape", "bee", "ant"), "a", true).toString();
  }
}

// kind: bug
// want: [ab]
// fix: exact
// about: a dropped filter reads a field that the loop assigns
import java.util.List;
import java.util.stream.Stream;

public class DroppedFieldLoop {
  private String term;
  boolean matches(String doc) {
    return doc.contains(term);
  }
  List<String> search(List<String> docs, List<String> terms) {
    Stream<String> hits = docs.stream();
    for (String each : terms) {
      term = each;
      hits.filter(this::matches);
    }
    return hits.toList();
  }

  public static String run() throws Exception {
    return String.valueOf(new DroppedFieldLoop().search(List.of("ab", "a", "b"), List.of("a", "b")));
  }
}

// kind: bug
// want: read-only
// fix: exact
// about: the result of toList is relied on to be unmodifiable
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class ReadOnlyNames {
  static List<String> load(BufferedReader in) { return in.lines().collect(Collectors.toList()); }
  static List<String> readOnlyNames(BufferedReader in) {
    Stream<String> names = load(in).stream();
    System.out.println(names.count() + " names");
    return names.toList();
  }
  public static String run() {
    List<String> names = readOnlyNames(new BufferedReader(new StringReader("a\nb")));
    try {
      names.clear();
      return "changed";
    } catch (UnsupportedOperationException e) {
      return "read-only";
    }
  }
}

// kind: bug
// want: 2 2
// fix: exact
// about: a method returns stream::iterator over a list field as a repeatable Iterable
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;

public class NonBlankLinesView {
  private final List<String> lines = List.of("a", "", "b");

  Iterable<String> nonBlank() {
    Stream<String> kept = lines.stream().filter(line -> !line.isBlank());
    return kept::iterator;
  }

  public static String run() throws Exception {
    Iterable<String> view = new NonBlankLinesView().nonBlank();
    return Iterables.size(view) + " " + Iterables.size(view);
  }
}

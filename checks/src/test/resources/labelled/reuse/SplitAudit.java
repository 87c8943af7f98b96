// kind: bug
// want: [a, b] [A, B]
// fix: exact
// about: a Spliterator is run out by a tryAdvance loop and then by forEachRemaining
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;

public class SplitAudit {

  public static String run() throws Exception {
    List<String> source = List.of("a", "b");
    Spliterator<String> parts = source.spliterator();
    List<String> seen = new ArrayList<>();
    List<String> loud = new ArrayList<>();
    while (parts.tryAdvance(seen::add)) {}
    parts.forEachRemaining(part -> loud.add(part.toUpperCase()));
    return seen + " " + loud;
  }
}

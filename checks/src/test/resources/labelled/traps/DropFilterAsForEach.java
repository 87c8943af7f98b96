// kind: bug
// want: [a, b] [a, a, b]
// fix: exact
// about: filter(seen::add) meant to fill a set
import java.util.*;
import java.util.stream.*;

public class DropFilterAsForEach {
  public static String run() {
    Set<String> seen = new TreeSet<>();
    Stream<String> tags = Stream.of("a", "a", "b");
    tags.filter(seen::add);
    String unique = seen.toString();
    return unique + " " + tags.toList();
  }
}

// kind: bug
// want: [a1, b2]
// fix: exact
// about: iterator().next() on a stream of ids, in a loop
import java.util.*;
import java.util.stream.*;

public class NextIdInLoop {
  public static String run() {
    Stream<Integer> ids = Stream.iterate(1, i -> i + 1);
    List<String> out = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      out.add(name + ids.iterator().next());
    }
    return out.toString();
  }
}

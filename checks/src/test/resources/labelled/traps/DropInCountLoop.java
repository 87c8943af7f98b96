// kind: bug
// want: [2, 1]
// fix: exact
// about: dropped filter and count in each round
import java.util.*;
import java.util.stream.*;

public class DropInCountLoop {
  public static String run() {
    Stream<String> words = Stream.of("ab", "ac", "bd");
    List<Long> counts = new ArrayList<>();
    for (String prefix : List.of("a", "b")) {
      words.filter(w -> w.startsWith(prefix));
      counts.add(words.count());
    }
    return counts.toString();
  }
}

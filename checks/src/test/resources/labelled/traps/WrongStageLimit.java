// kind: bug
// want: [ann, bob]
// fix: exact
// about: one branch goes on from the unfiltered stream
import java.util.*;
import java.util.stream.*;

public class WrongStageLimit {
  public static String run() {
    return names(List.of("", "ann", "bob", "cy"), 2).toString();
  }

  static List<String> names(List<String> raw, int max) {
    Stream<String> all = raw.stream();
    Stream<String> nonEmpty = all.filter(s -> !s.isEmpty());
    if (max > 0) {
      return all.limit(max).toList();
    }
    return nonEmpty.toList();
  }
}

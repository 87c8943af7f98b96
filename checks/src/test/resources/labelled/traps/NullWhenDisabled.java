// kind: bug
// want: []/[a2, b2]
// fix: exact
// about: stream is null when the feature is off
import java.util.*;
import java.util.stream.*;

public class NullWhenDisabled {
  public static String run() {
    return label(List.of("a", "b"), false, null) + "/" + label(List.of("a", "b"), true, Stream.of(1, 2));
  }

  static List<String> label(List<String> names, boolean withStats, Stream<Integer> samples) {
    List<String> out = new ArrayList<>();
    for (String name : names) {
      if (withStats) out.add(name + samples.count());
    }
    return out;
  }
}

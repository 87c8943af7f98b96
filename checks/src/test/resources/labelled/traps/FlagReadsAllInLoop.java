// kind: bug
// want: skipped/[2, 2]
// fix: exact
// about: stream parameter is not to be read when the flag is off
import java.util.*;
import java.util.stream.*;

public class FlagReadsAllInLoop {
  public static String run() {
    String off = stats(Stream.of("x").map(Integer::parseInt), false);
    return off + "/" + stats(Stream.of(1, 2), true);
  }

  static String stats(Stream<Integer> values, boolean enabled) {
    List<Long> out = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      if (!enabled) return "skipped";
      out.add(values.count());
    }
    return out.toString();
  }
}

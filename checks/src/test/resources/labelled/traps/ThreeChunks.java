// kind: bug
// want: [1, 2] [3, 4] [5, 6]
// fix: exact
// about: limit, limit, then skip
import java.util.*;
import java.util.stream.*;

public class ThreeChunks {
  public static String run() {
    Stream<Integer> s = Stream.of(1, 2, 3, 4, 5, 6);
    List<Integer> first = s.limit(2).toList();
    List<Integer> second = s.limit(2).toList();
    List<Integer> tail = s.skip(4).toList();
    return first + " " + second + " " + tail;
  }
}

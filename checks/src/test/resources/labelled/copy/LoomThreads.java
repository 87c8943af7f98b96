// kind: waste
// want: red/teal
// fix: exact
// about: a hand-written loop copies a deque into a presized list only for String.join
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public class LoomThreads {
  static String pattern(Deque<String> threads) {
    List<String> parts = new ArrayList<>(threads.size());
    for (String thread : threads) {
      parts.add(thread);
    }
    return String.join("/", parts);
  }

  public static String run() throws Exception {
    return pattern(new ArrayDeque<>(List.of("red", "teal")));
  }
}

// kind: bug
// want: 2 [up, down]
// fix: exact
// about: each supplier is read into a local and then compared itself
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

public class ProbeOnce {
  public static String run() throws Exception {
    Deque<String> answers = new ArrayDeque<>(List.of("up", "down", "x", "y"));
    List<Supplier<String>> probes = List.of(answers::poll, answers::poll);
    List<String> log = new ArrayList<>();
    int known = 0;
    Set<String> states = Set.of("up", "down");
    for (Supplier<String> probe : probes) {
      String state = probe.get();
      log.add(state);
      if (states.contains(probe)) {
        known++;
      }
    }
    return known + " " + log;
  }
}

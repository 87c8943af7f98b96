// kind: bug
// want: [b, -new]
// fix: exact
// about: the size marks the old entries, in a nested block
import java.util.*;

public class SkipOldCountNested {
  static void merge(List<String> log, List<String> fresh) {
    int oldCount = log.size();
    if (!fresh.isEmpty()) {
      log.addAll(fresh);
      for (int i = 0; i < oldCount; i++) {
        if (log.get(i).startsWith("-")) {
          log.remove(i);
        }
      }
    }
  }

  public static String run() {
    List<String> log = new ArrayList<>(List.of("-a", "-x", "b"));
    merge(log, List.of("-new"));
    return log.toString();
  }
}

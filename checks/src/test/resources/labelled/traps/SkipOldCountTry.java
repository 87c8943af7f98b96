// kind: bug
// want: [b, -new]
// fix: exact
// about: the size marks the old entries, in a try
import java.util.*;

public class SkipOldCountTry {
  public static String run() {
    List<String> log = new ArrayList<>(List.of("-a", "-x", "b"));
    int before = log.size();
    synchronized (log) {
      log.add("-new");
      for (int i = 0; i < before; i++) {
        if (log.get(i).startsWith("-")) log.remove(i);
      }
    }
    return log.toString();
  }
}

// kind: bug
// want: [a, b, c, d]
// fix: exact
// about: a utility drops repeats found by an inner loop
import java.util.*;

public class UtilSeenLoop {
  public static String run() {
    List<String> tags = new ArrayList<>(List.of("a", "b", "a", "c", "d"));
    TagLoops.dedupe(tags);
    return tags.toString();
  }
}

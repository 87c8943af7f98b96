// kind: bug
// want: [a, b, c, d]
// fix: exact
// about: a utility drops repeats found by a flag
import java.util.*;

public class UtilSeenFlag {
  public static String run() {
    List<String> tags = new ArrayList<>(List.of("a", "b", "a", "c", "d"));
    TagFlags.dedupe(tags);
    return tags.toString();
  }
}

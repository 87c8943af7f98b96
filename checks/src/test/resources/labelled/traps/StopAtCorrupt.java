// kind: bug
// want: [5, ?, 0]
// fix: exact
// about: removals ahead of a failure are meant to stay
import java.util.ArrayList;
import java.util.List;

public class StopAtCorrupt {
  static String expire(List<String> stamps) {
    try {
      for (String stamp : stamps) {
        if (Integer.parseInt(stamp) < 3) {
          stamps.remove(stamp);
        }
      }
    } catch (NumberFormatException e) {
      // The rest is corrupt: leave it for the repair tool.
      return stamps.toString();
    }
    return "clean";
  }
  public static String run() throws Exception {
    return expire(new ArrayList<>(List.of("1", "5", "?", "0")));
  }
}

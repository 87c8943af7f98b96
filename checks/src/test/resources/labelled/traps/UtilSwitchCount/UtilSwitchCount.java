// kind: bug
// want: [a, b, a, c, d]
// fix: exact
// about: a utility keeps at most two of each
import java.util.*;

public class UtilSwitchCount {
  public static String run() {
    List<String> votes = new ArrayList<>(List.of("a", "b", "a", "c", "a", "d", "a"));
    VoteCaps.cap(votes);
    return votes.toString();
  }
}

// kind: clean
// want: [team: [a, b], team: [a, b]]
// fix: exact
// about: one copy of the roster for each member
import java.util.*;

public class RosterPerMember {
  public static String run() {
    List<String> members = List.of("a", "b");
    List<String> handouts = new ArrayList<>();
    for (String member : members) {
      handouts.add("team: " + members);
    }
    return handouts.toString();
  }
}

// kind: bug
// want: [c]
// fix: exact
// about: this. is missing, so the parameter is emptied
import java.util.ArrayList;
import java.util.List;

public class ShadowedRemoval {
  private final List<String> members = new ArrayList<>(List.of("a", "b", "c"));
  void removeMembers(List<String> members) {
    for (String member : members) {
      members.remove(member);
    }
  }
  public static String run() throws Exception {
    ShadowedRemoval s = new ShadowedRemoval();
    s.removeMembers(new ArrayList<>(List.of("a", "b", "x")));
    return s.members.toString();
  }
}

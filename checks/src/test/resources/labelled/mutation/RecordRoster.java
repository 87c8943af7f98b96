// kind: bug
// want: [ann, cy]
// fix: exact
// about: a record accessor gives both the visited and the changed list
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;

public class RecordRoster {
  record Team(String name, List<String> members) {}

  static void removeBanned(Team team, Set<String> banned) {
    for (String member : team.members()) {
      if (!banned.contains(member)) {
        continue;
      }
      team.members().remove(member);
    }
  }

  public static String run() throws Exception {
    Team team = new Team("red", Lists.newArrayList("bo", "ann", "di", "cy"));
    removeBanned(team, Set.of("bo", "di"));
    return team.members().toString();
  }
}

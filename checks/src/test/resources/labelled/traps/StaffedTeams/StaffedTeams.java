// kind: bug
// want: 1
// fix: exact
// about: a list from a getter is changed, and another getter reads it
import java.util.List;
import java.util.stream.Stream;

public class StaffedTeams {
  static long staff(List<Team> teams, List<String> hires) {
    Stream<Team> empty = teams.stream().filter(Team::isVacant);
    long before = empty.count();
    teams.get(0).getMembers().addAll(hires);
    return before - empty.count();
  }

  public static String run() throws Exception {
    return "" + staff(List.of(new Team(), new Team()), List.of("ann"));
  }
}

// kind: bug
// want: [5, 6, 9]
// fix: exact
// about: the element's method compares with its team's average
import java.util.ArrayList;
import java.util.List;

public class TeamCut {
  static class Player {
    final int score;
    final TeamCut team;
    Player(int s, TeamCut t) {
      score = s;
      team = t;
    }
    boolean belowAverage() {
      return score < team.average();
    }
    @Override public String toString() {
      return "" + score;
    }
  }
  final List<Player> players = new ArrayList<>();
  double average() {
    return players.stream().mapToInt(p -> p.score).average().orElse(0);
  }
  void cut() {
    for (Player p : players) {
      if (p.belowAverage()) {
        players.remove(p);
      }
    }
  }
  public static String run() throws Exception {
    TeamCut o = new TeamCut();
    for (int s : List.of(0,5,6,9)) {
      o.players.add(new Player(s, o));
    }
    o.cut();
    return o.players.toString();
  }
}

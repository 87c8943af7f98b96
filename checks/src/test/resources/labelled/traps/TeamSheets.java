// kind: bug
// want: home: a away: b
// fix: exact
// about: the second loop names the wrong one-shot iterable
import java.util.List;

public class TeamSheets {
  static String sheet(List<String> homeTeam, List<String> awayTeam) {
    Iterable<String> home = homeTeam.stream().sorted()::iterator;
    Iterable<String> away = awayTeam.stream().sorted()::iterator;
    StringBuilder sb = new StringBuilder("home:");
    for (String p : home) sb.append(' ').append(p);
    sb.append(" away:");
    for (String p : home) sb.append(' ').append(p);
    return sb.toString();
  }
  public static String run() throws Exception {
    return sheet(List.of("a"), List.of("b"));
  }
}

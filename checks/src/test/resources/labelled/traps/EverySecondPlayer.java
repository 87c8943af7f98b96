// kind: bug
// want: [a, c, e]
// fix: exact
// about: the test asks the live list for the position
import java.util.ArrayList;
import java.util.List;

public class EverySecondPlayer {
  static void dropEverySecond(List<String> players) {
    for (String player : players) {
      if (players.indexOf(player) % 2 == 1) {
        players.remove(player);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", "b", "c", "d", "e"));
    dropEverySecond(l);
    return l.toString();
  }
}

// kind: clean
// want: b,a
// fix: exact
// about: scores changed in a TreeSet, so a copy is sorted afresh; the intent is arguable
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class ReRankedPlayers {
  static final class Player implements Comparable<Player> {
    final String name;
    int strokes;
    Player(String name, int strokes) {
      this.name = name;
      this.strokes = strokes;
    }
    @Override public int compareTo(Player other) {
      return Integer.compare(strokes, other.strokes);
    }
  }

  public static String run() throws Exception {
    Player a = new Player("a", 1);
    Set<Player> field = new TreeSet<>(List.of(a, new Player("b", 2)));
    a.strokes += 5;
    return new ArrayList<>(field).stream().sorted().map(p -> p.name).collect(Collectors.joining(","));
  }
}

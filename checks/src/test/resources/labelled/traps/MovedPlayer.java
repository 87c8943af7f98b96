// kind: waste
// want: hit
// fix: exact
// about: the sought object moves before the lookup
import java.util.*;

public class MovedPlayer {
  static final class Pos {
    int x;
    Pos(int x) { this.x = x; }
    @Override public boolean equals(Object o) { return o instanceof Pos p && p.x == x; }
    @Override public int hashCode() { return x; }
  }
  record Tile(Pos pos, boolean solid) {}
  static String step(List<Tile> tiles, Pos player) {
    List<Pos> walls = tiles.stream().filter(Tile::solid).map(Tile::pos).toList();
    player.x++;
    return walls.contains(player) ? "hit" : "free";
  }

  public static String run() {
    return step(List.of(new Tile(new Pos(1), true)), new Pos(0));
  }
}

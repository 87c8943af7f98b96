// kind: bug
// want: [a, c]
// fix: exact
// about: a record with a char is removed from a list of Characters
import java.util.*;

public class TileRack {
  record Tile(char letter, boolean blank) {}

  public static String run() {
    List<Character> rack = new ArrayList<>(List.of('a', 'b', 'c'));
    for (Tile tile : List.of(new Tile('b', false))) {
      rack.remove(tile);
    }
    return rack.toString();
  }
}

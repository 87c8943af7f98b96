// kind: clean
// want: [30, 10, 20]
// about: elements of one Integer list are real indexes into another
import java.util.ArrayList;
import java.util.List;

public class JosephusOrder {
  static List<Integer> draw(List<Integer> tickets, List<Integer> picks) {
    List<Integer> drawn = new ArrayList<>();
    for (int pick : picks) {
      if (pick < 0 || pick >= tickets.size()) {
        throw new IndexOutOfBoundsException(pick);
      }
      drawn.add(tickets.remove(pick));
    }
    return drawn;
  }

  public static String run() throws Exception {
    List<Integer> tickets = new ArrayList<>(List.of(10, 20, 30));
    return draw(tickets, List.of(2, 0, 0)).toString();
  }
}

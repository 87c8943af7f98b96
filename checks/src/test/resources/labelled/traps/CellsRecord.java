// kind: clean
// want: {ann=3.0, bob=4.0}
// fix: exact
// about: spreadsheet cells alternate text and number
import java.util.*;

public class CellsRecord {
  public static String run() {
    Iterator<Cell> cells = List.of(new Cell("ann", 0), new Cell(null, 3), new Cell("bob", 0), new Cell(null, 4)).iterator();
    Map<String, Double> scores = new TreeMap<>();
    while (cells.hasNext()) {
      scores.put(cells.next().text(), cells.next().number());
    }
    return scores.toString();
  }

  record Cell(String text, double number) {}
}

// kind: clean
// want: 4
// about: a constructor called in the loop registers the new object in the source
import java.util.ArrayList;
import java.util.List;

public class SelfEnrolling {
  private final List<Cell> cells = new ArrayList<>();

  private final class Cell {
    final int generation;

    Cell(int generation) {
      this.generation = generation;
      cells.add(this);
    }
  }

  void divide() {
    for (Cell cell : new ArrayList<>(cells)) {
      new Cell(cell.generation + 1);
    }
  }

  public static String run() throws Exception {
    SelfEnrolling dish = new SelfEnrolling();
    dish.new Cell(0);
    dish.divide();
    dish.divide();
    return "" + dish.cells.size();
  }
}

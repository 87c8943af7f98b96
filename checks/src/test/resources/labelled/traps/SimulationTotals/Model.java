import java.util.*;
import java.util.stream.*;

class Model {
  private final int[] cells = {1, 1};
  IntStream populations() { return Arrays.stream(cells); }
  void step() { for (int i = 0; i < cells.length; i++) cells[i] *= 2; }
}

// kind: bug
// want: [[1, 0], [0, 0]]
// fix: exact
// about: a stream of new cells is used for each row
import java.util.*;
import java.util.stream.*;
import java.util.concurrent.atomic.*;

public class GridRows {
  public static String run() {
    Stream<AtomicInteger> cells = IntStream.range(0, 2).mapToObj(i -> new AtomicInteger());
    List<List<AtomicInteger>> grid = new ArrayList<>();
    for (int row = 0; row < 2; row++) {
      grid.add(cells.collect(Collectors.toList()));
    }
    grid.get(0).get(0).incrementAndGet();
    return grid.toString();
  }
}

// kind: clean
// want: [0, 1]
// fix: exact
// about: indices of the rows that are there now
import java.util.*;
import java.util.stream.*;

public class IndicesSoFar {
  public static String run() {
    List<String> rows = new ArrayList<>(List.of("a", "b"));
    Iterable<Integer> existing = indices(rows);
    rows.add("total");
    List<Integer> out = new ArrayList<>();
    for (int i : existing) out.add(i);
    return out.toString();
  }

  static Iterable<Integer> indices(List<?> list) {
    return IntStream.range(0, list.size()).boxed()::iterator;
  }
}

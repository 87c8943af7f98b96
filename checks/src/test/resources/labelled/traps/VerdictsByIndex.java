// kind: bug
// want: [a, b, c]
// fix: exact
// about: an index loop removes by value what a second iterator rejects
import java.util.*;

public class VerdictsByIndex {
  static void apply(List<String> cells, Iterator<Integer> limits) {
    for (int i = 0; i < cells.size(); i++) { String cell = cells.get(i); int limit = limits.next(); if (cell.length() > limit) { cells.remove(cell); } }
  }

  public static String run() throws Exception {
    List<String> c = new ArrayList<>(List.of("a","b","a","d","c")); apply(c, List.of(1,1,0,0,1).iterator()); return c.toString();
  }
}

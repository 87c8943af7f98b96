// kind: clean
// want: [a, a, b]
// fix: exact
// about: undoes doubling: each pair of equal neighbours becomes one; arguable
import java.util.ArrayList;
import java.util.List;

public class CollapseDoubles {
  static void undouble(List<String> symbols) {
    for (int i = 0; i < symbols.size() - 1; i++) {
      if (symbols.get(i).equals(symbols.get(i + 1))) {
        symbols.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", "a", "a", "a", "b", "b"));
    undouble(l);
    return l.toString();
  }
}

// kind: clean
// want: 4
// about: the for-each variable walks up a chain, read only by the inner loop's test
import java.util.List;

public class AncestorCounter {
  record Scope(String name, Scope parent) {}

  static int totalDepth(List<Scope> leaves) {
    int depth = 0;
    for (Scope scope : leaves) {
      do {
        depth++;
        scope = scope.parent();
      } while (scope != null);
    }
    return depth;
  }

  public static String run() throws Exception {
    Scope global = new Scope("global", null);
    Scope block = new Scope("block", new Scope("function", global));
    return "" + totalDepth(List.of(global, block));
  }
}

// kind: bug
// want: 0 1 0
// fix: exact
// about: the function returns the result of put
import java.util.HashMap;
import java.util.Map;

public class SymbolIds {
  private final Map<String, Integer> ids = new HashMap<>();
  Integer idOf(String name) {
    return ids.computeIfAbsent(name, n -> ids.put(n, ids.size()));
  }
  public static String run() throws Exception {
    SymbolIds s = new SymbolIds();
    return s.idOf("a") + " " + s.idOf("b") + " " + s.idOf("a");
  }
}

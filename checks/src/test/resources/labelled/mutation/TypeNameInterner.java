// kind: bug
// want: int[][] 3
// fix: exact
// about: a recursive lookup re-enters computeIfAbsent on a TreeMap through a second method
import java.util.Map;
import java.util.TreeMap;

public class TypeNameInterner {
  private final Map<Integer, String> names = new TreeMap<>();

  String nameOf(int depth) {
    return names.computeIfAbsent(depth, d -> d == 0 ? "int" : arrayOf(d - 1));
  }

  private String arrayOf(int depth) {
    return nameOf(depth) + "[]";
  }

  public static String run() throws Exception {
    TypeNameInterner types = new TypeNameInterner();
    return types.nameOf(2) + " " + types.names.size();
  }
}

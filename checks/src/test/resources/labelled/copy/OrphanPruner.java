// kind: clean
// want: {root=}
// about: keys are collected before forEach(map::remove) on the map being streamed
import java.util.Map;
import java.util.TreeMap;

public class OrphanPruner {
  static void prune(Map<String, String> parents, String gone) {
    parents.entrySet().stream()
        .filter(e -> gone.equals(e.getValue()))
        .map(Map.Entry::getKey)
        .toList()
        .forEach(parents::remove);
  }

  public static String run() throws Exception {
    Map<String, String> parents = new TreeMap<>(Map.of("a", "x", "b", "x", "root", ""));
    prune(parents, "x");
    return parents.toString();
  }
}

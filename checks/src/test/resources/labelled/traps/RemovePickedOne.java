// kind: bug
// want: [b, c] a
// fix: exact
// about: the candidates are removed, not the chosen one
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class RemovePickedOne {
  public static String run() {
    Set<String> free = new TreeSet<>(List.of("a", "b", "c"));
    List<String> candidates = List.of("a", "b");
    String chosen = candidates.get(0);
    free.remove(candidates);
    return free + " " + chosen;
  }
}

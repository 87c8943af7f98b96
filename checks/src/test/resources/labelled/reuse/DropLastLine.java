// kind: clean
// want: [a, b]
// about: remove is called on a drained iterator to drop the last element
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class DropLastLine {
  static void dropNewest(Set<String> history) {
    if (history.isEmpty()) {
      return;
    }
    Iterator<String> it = history.iterator();
    while (it.hasNext()) {
      it.next();
    }
    it.remove();
  }

  public static String run() throws Exception {
    Set<String> history = new LinkedHashSet<>(List.of("a", "b", "c"));
    dropNewest(history);
    return history.toString();
  }
}

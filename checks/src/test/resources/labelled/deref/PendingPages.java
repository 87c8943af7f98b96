// kind: clean
// want: [0, 2]
// about: a loop index is removed by value from a Collection of page indices
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public class PendingPages {
  static Collection<Integer> unread(List<String> pages) {
    Collection<Integer> pending = new ArrayList<>(List.of(3, 0, 1, 2));
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).isEmpty()) {
        pending.remove(i);
      }
    }
    return pending;
  }

  public static String run() throws Exception {
    return unread(List.of("a", "", "b", "")).toString();
  }
}

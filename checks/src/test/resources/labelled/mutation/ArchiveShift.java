// kind: clean
// want: [a, b] [a, b] 0
// about: a for-each and an index loop read one list and remove from another of the same name on a second object
import java.util.ArrayList;
import java.util.List;

public class ArchiveShift {
  private final List<String> items = new ArrayList<>(List.of("a", "b"));

  public static String run() throws Exception {
    var live = new ArchiveShift();
    var stale = new ArchiveShift();
    List<String> moved = new ArrayList<>();
    for (String item : live.items) {
      stale.items.remove(item);
    }
    for (int i = 0; i < live.items.size(); i++) {
      stale.items.remove(live.items.get(i));
      moved.add(live.items.get(i));
    }
    return live.items + " " + moved + " " + stale.items.size();
  }
}

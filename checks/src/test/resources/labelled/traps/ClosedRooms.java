// kind: bug
// want: [x, y]
// fix: exact
// about: asMap entry's live value read after removeAll; arguable
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

public class ClosedRooms {
  static List<String> close(Multimap<String, String> rooms) {
    List<String> evicted = new ArrayList<>();
    for (Map.Entry<String, Collection<String>> e : rooms.asMap().entrySet()) {
      if (e.getKey().startsWith("old")) {
        rooms.removeAll(e.getKey());
        evicted.addAll(e.getValue());
      }
    }
    return evicted;
  }
  public static String run() throws Exception {
    Multimap<String, String> m = LinkedHashMultimap.create();
    m.put("old1", "x");
    m.put("old1", "y");
    m.put("new", "z");
    return close(m).toString();
  }
}

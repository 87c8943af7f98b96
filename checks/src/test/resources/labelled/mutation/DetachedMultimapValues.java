// kind: clean
// want: {new=[a, b]}
// about: Multimap.removeAll returns a detached list, so the loop over it may put
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;

public class DetachedMultimapValues {
  static void rename(ListMultimap<String, String> groups, String from, String to) {
    for (String member : groups.removeAll(from)) {
      groups.put(to, member);
    }
  }

  public static String run() throws Exception {
    ListMultimap<String, String> groups = LinkedListMultimap.create();
    groups.putAll("old", List.of("a", "b"));
    rename(groups, "old", "new");
    return groups.toString();
  }
}

// kind: clean
// want: [b, a]
// about: an index loop stops through a found flag in its condition
import com.google.common.collect.Lists;
import java.util.List;

public class FoundInCondition {
  static boolean removeFirst(List<String> names, String name) {
    boolean found = false;
    for (int i = 0; !found && i < names.size(); i++) {
      if (names.get(i).equals(name)) {
        names.remove(i);
        found = true;
      }
    }
    return found;
  }

  public static String run() throws Exception {
    List<String> names = Lists.newArrayList("a", "b", "a");
    removeFirst(names, "a");
    return names.toString();
  }
}

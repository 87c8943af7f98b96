// kind: bug
// want: [b, a, a, c]
// fix: exact
// about: an index loop named removeFirst lacks its break
import java.util.ArrayList;
import java.util.List;

public class RemoveFirstMatch {
  static void removeFirst(List<String> items, String wanted) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).equals(wanted)) {
        items.remove(i);
      }
    }
  }
  public static String run() throws Exception {
    List<String> l = new ArrayList<>(List.of("a", "b", "a", "a", "c"));
    removeFirst(l, "a");
    return l.toString();
  }
}

// kind: clean
// want: {1=a, 3=c}
// about: a TreeMap is walked by higherKey with no iterator while keys are removed
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

public class CursorByHigherKey {
  static void dropEmpty(NavigableMap<Integer, String> pages) {
    for (Integer page = pages.isEmpty() ? null : pages.firstKey();
        page != null;
        page = pages.higherKey(page)) {
      if (pages.get(page).isEmpty()) {
        pages.remove(page);
      }
    }
  }

  public static String run() throws Exception {
    NavigableMap<Integer, String> pages = new TreeMap<>(Map.of(1, "a", 2, "", 3, "c"));
    dropEmpty(pages);
    return pages.toString();
  }
}

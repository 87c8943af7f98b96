// kind: bug
// want: 1
// fix: exact
// about: an entry is looked up where its text is stored
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

public class EntryLines {
  static int same(Map<String, Integer> old, Map<String, Integer> now) {
    Set<String> lines = new HashSet<>();
    for (Map.Entry<String, Integer> e : old.entrySet()) {
      lines.add(e.toString());
    }
    int n = 0;
    for (Map.Entry<String, Integer> e : now.entrySet()) {
      if (lines.contains(e)) {
        n++;
      }
    }
    return n;
  }
  public static String run() {
    return "" + same(Map.of("a",1,"b",2), Map.of("a",1,"b",3));
  }
}

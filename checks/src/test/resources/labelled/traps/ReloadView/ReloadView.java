// kind: bug
// want: [x, y]
// fix: exact
// about: iterator taken before a reload by another file
import java.util.*;

public class ReloadView {
  public static String run() {
    List<String> rows = new ArrayList<>(List.of("old"));
    Iterator<String> it = rows.iterator();
    rows.clear();
    ReloadSource.fill(rows);
    List<String> shown = new ArrayList<>();
    while (it.hasNext()) shown.add(it.next());
    return shown.toString();
  }
}

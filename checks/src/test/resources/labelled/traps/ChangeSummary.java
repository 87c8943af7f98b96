// kind: bug
// want: +a -b
// fix: exact
// about: the second loop lacks its own iterator over the other record component
import java.util.Iterator;
import java.util.List;

public class ChangeSummary {
  record Diff(List<String> added, List<String> removed) {
    String render() {
      StringBuilder sb = new StringBuilder();
      Iterator<String> it = added.iterator();
      while (it.hasNext()) sb.append('+').append(it.next()).append(' ');
      if (!removed.isEmpty()) {
        while (it.hasNext()) sb.append('-').append(it.next()).append(' ');
      }
      return sb.toString().trim();
    }
  }
  public static String run() throws Exception {
    return new Diff(List.of("a"), List.of("b")).render();
  }
}

// kind: bug
// want: [b, d] [B, D]
// fix: exact
// about: for-each with a counter, helper removes the element, parallel list by counter
import java.util.ArrayList;
import java.util.List;

public class TabTitles {
  final List<String> tabs = new ArrayList<>(List.of("~a","b","~c","d"));
  final List<String> titles = new ArrayList<>(List.of("A","B","C","D"));
  void closeTemporary() {
    int pos = 0;
    for (String t : tabs) {
      if (t.startsWith("~")) {
        close(t, pos);
      }
      pos++;
    }
  }
  private void close(String t, int pos) {
    tabs.remove(t);
    titles.remove(pos);
  }
  public static String run() throws Exception {
    TabTitles o = new TabTitles();
    o.closeTemporary();
    return o.tabs + " " + o.titles;
  }
}

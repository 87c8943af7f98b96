// kind: bug
// want: [b, d, *a, *c]
// fix: exact
// about: remove and add of the same element moves it to the end of a LinkedHashSet under a loop
import java.util.LinkedHashSet;
import java.util.List;

public class RecentTabs {
  static void pinnedLast(LinkedHashSet<String> tabs) {
    for (String tab : tabs) {
      if (tab.startsWith("*")) {
        tabs.remove(tab);
        tabs.add(tab);
      }
    }
  }

  public static String run() throws Exception {
    LinkedHashSet<String> tabs = new LinkedHashSet<>(List.of("*a", "b", "*c", "d"));
    pinnedLast(tabs);
    return tabs.toString();
  }
}

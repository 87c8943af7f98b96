// kind: clean
// want: a*a
// fix: exact
// about: a string picked from the list in another method is marked by identity
import java.util.ArrayList;
import java.util.List;

public class ActiveTab {
  private final List<String> tabs = new ArrayList<>();
  private String active;
  void open(String title) {
    active = new String(title);
    tabs.add(active);
  }
  String bar() {
    StringBuilder out = new StringBuilder();
    for (String t : tabs) {
      out.append(t == active ? "*" : "").append(t);
    }
    return out.toString();
  }
  public static String run() {
    ActiveTab s = new ActiveTab();
    s.open("a");
    s.open("a");
    return s.bar();
  }
}

// kind: bug
// want: [Tab[t=a], Tab[t=pin]]
// fix: exact
// about: identity decides among equal records
import java.util.*;

public class IdentityKeep {
  record Tab(String t) {}
  static final List<Tab> tabs = new ArrayList<>();
  static void close(Tab t) { tabs.remove(t); }
  static void closeOthers(Tab current) { for (Tab t : tabs) { if (t != current && !t.t().equals("pin")) { close(t); } } }

  public static String run() throws Exception {
    Tab cur = new Tab("a"); tabs.addAll(List.of(cur, new Tab("pin"), new Tab("a"), new Tab("b"), new Tab("c"))); closeOthers(cur); return tabs.toString();
  }
}

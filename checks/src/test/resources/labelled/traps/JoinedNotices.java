// kind: bug
// want: !a, !b, c [c]
// fix: exact
// about: separator by i > 0 while one-off notices are removed
import java.util.*;

public class JoinedNotices {
  static String show(List<String> notices) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < notices.size(); i++) {
      String notice = notices.get(i);
      if (i > 0) {
        text.append(", ");
      }
      text.append(notice);
      if (notice.startsWith("!")) {
        notices.remove(i);
      }
    }
    return text.toString();
  }
  public static String run() throws Exception {
    List<String> all = new ArrayList<>(List.of("!a","!b","c"));
    return show(all) + " " + all;
  }
}

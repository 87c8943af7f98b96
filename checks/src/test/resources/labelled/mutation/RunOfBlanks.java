// kind: clean
// want: [a, b]
// about: an inner while removes at the index until the element there is a keeper
import com.google.common.collect.Lists;
import java.util.List;

public class RunOfBlanks {
  static void squeeze(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      while (i < lines.size() && lines.get(i).isEmpty()) {
        lines.remove(i);
      }
    }
  }

  public static String run() throws Exception {
    List<String> lines = Lists.newArrayList("", "", "a", "", "b", "");
    squeeze(lines);
    return lines.toString();
  }
}

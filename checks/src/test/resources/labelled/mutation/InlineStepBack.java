// kind: clean
// want: [a, b]
// about: the index and the cached size both step back, inside the call's argument
import com.google.common.collect.Lists;
import java.util.List;

public class InlineStepBack {
  static void dropBlank(List<String> cells) {
    for (int i = 0, n = cells.size(); i < n; i++) {
      if (cells.get(i).isBlank()) {
        cells.remove(i--);
        n--;
      }
    }
  }

  public static String run() throws Exception {
    List<String> cells = Lists.newArrayList("", "", "a", " ", "b");
    dropBlank(cells);
    return cells.toString();
  }
}

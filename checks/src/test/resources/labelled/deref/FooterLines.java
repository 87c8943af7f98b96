// kind: bug
// want: 1
// fix: exact
// about: a StringBuilder element is the receiver of equals against a literal
import java.util.List;

public class FooterLines {
  static int markerAt(List<StringBuilder> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).equals("--")) {
        return i;
      }
    }
    return -1;
  }

  public static String run() throws Exception {
    return "" + markerAt(List.of(new StringBuilder("hi"), new StringBuilder("--")));
  }
}

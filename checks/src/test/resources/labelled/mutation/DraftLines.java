// kind: bug
// want: [a, b] cut [#1, #2]
// fix: exact
// about: a while loop removes at the index and still advances it
import java.util.ArrayList;
import java.util.List;

public class DraftLines {

  public static String run() throws Exception {
    var lines = new ArrayList<String>(List.of("a", "#1", "#2", "b"));
    var cut = new ArrayList<String>();
    int at = 0;
    while (at < lines.size()) {
      if (lines.get(at).startsWith("#")) {
        cut.add(lines.remove(at));
      }
      at += 1;
    }
    return lines + " cut " + cut;
  }
}

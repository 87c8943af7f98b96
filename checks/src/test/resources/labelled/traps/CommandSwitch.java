// kind: bug
// want: 1
// fix: exact
// about: double next whose cast is the selector of a switch
import java.util.Iterator;
import java.util.List;

public class CommandSwitch {
  static int level(List<Object> script) {
    int level = 0;
    for (Iterator<Object> it = script.iterator(); it.hasNext(); ) {
      if (it.next() instanceof String) {
        switch ((String) it.next()) {
          case "up" -> level++;
          case "down" -> level--;
          default -> {}
        }
      }
    }
    return level;
  }
  public static String run() throws Exception {
    return "" + level(List.of("up", 3, "up", "down"));
  }
}

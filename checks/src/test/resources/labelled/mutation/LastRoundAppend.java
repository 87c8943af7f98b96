// kind: clean
// want: [a, b, end]
// about: the list grows only when hasNext is false, and the loop then breaks
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;

public class LastRoundAppend {
  static void terminate(List<String> steps) {
    Iterator<String> it = steps.iterator();
    while (it.hasNext()) {
      String step = it.next();
      if (!it.hasNext()) {
        if (!step.equals("end")) {
          steps.add("end");
        }
        break;
      }
    }
  }

  public static String run() throws Exception {
    List<String> steps = Lists.newArrayList("a", "b");
    terminate(steps);
    return steps.toString();
  }
}

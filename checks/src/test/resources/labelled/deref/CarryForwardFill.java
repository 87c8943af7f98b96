// kind: clean
// want: [x, x, y]
// about: a local from next() is overwritten at the end of a turn and read on the following one
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class CarryForwardFill {
  static List<String> fill(List<String> cells) {
    List<String> filled = new ArrayList<String>();
    Iterator<String> it = cells.iterator();
    String current = it.next();
    while (true) {
      filled.add(current);
      if (!it.hasNext()) {
        return filled;
      }
      String following = it.next();
      if (!following.isEmpty()) {
        current = following;
      }
    }
  }

  public static String run() throws Exception {
    return fill(Arrays.asList("x", "", "y")).toString();
  }
}

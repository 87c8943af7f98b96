// kind: clean
// want: [1..5, all, 7..9]
// fix: exact
// about: a bound pattern keeps the lower bound, and the upper bound follows it
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class RangeSpec {
  static List<String> ranges(Iterator<Object> it) {
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      if (it.next() instanceof Integer low) {
        int high = (Integer) it.next();
        out.add(low + ".." + high);
      } else {
        out.add("all");
      }
    }
    return out;
  }

  public static String run() throws Exception {
    return ranges(List.<Object>of(1, 5, "*", 7, 9).iterator()).toString();
  }
}

// kind: clean
// want: [1, 2] 3
// about: the debug branch drains the iterator and replaces it with one over the copy
import com.google.common.collect.Lists;
import java.util.Iterator;
import java.util.List;

public class TraceRestore {
  static String total(Iterator<Integer> values, boolean debug) {
    String trace = "";
    if (debug) {
      List<Integer> copy = Lists.newArrayList(values);
      trace = copy.toString();
      values = copy.iterator();
    }
    int sum = 0;
    while (values.hasNext()) {
      sum += values.next();
    }
    return trace + " " + sum;
  }

  public static String run() throws Exception {
    return total(List.of(1, 2).iterator(), true);
  }
}

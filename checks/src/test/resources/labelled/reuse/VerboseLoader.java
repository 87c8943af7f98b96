// kind: bug
// want: 6 [rows [1, 2, 3]]
// fix: exact
// about: Iterators.toString drains the parameter in a debug branch
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class VerboseLoader {
  private final List<String> log = new ArrayList<>();
  private boolean debug = true;

  int load(Iterator<Integer> rows) {
    if (debug) {
      log.add("rows " + Iterators.toString(rows));
    }
    int sum = 0;
    while (rows.hasNext()) {
      sum += rows.next();
    }
    return sum;
  }

  public static String run() throws Exception {
    var loader = new VerboseLoader();
    return loader.load(List.of(1, 2, 3).iterator()) + " " + loader.log;
  }
}

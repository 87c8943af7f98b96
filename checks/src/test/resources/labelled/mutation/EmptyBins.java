// kind: bug
// want: {nut=4}
// fix: exact
// about: a loop over the keys of Maps.filterValues removes from the source map; the view's iterator cannot remove
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.TreeMap;

public class EmptyBins {

  public static String run() throws Exception {
    Map<String, Integer> bins = new TreeMap<>(Map.of("bolt", 0, "cap", 0, "nut", 4));
    var empty = Maps.filterValues(bins, count -> count == 0);
    for (String part : empty.keySet()) {
      bins.remove(part);
    }
    return bins.toString();
  }
}

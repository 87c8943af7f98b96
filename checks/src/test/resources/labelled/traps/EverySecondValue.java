// kind: clean
// want: [2, 4]
// fix: exact
// about: a key is skipped into an unused variable
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class EverySecondValue {
  static List<Integer> sample(TreeMap<String, Integer> series) {
    List<Integer> out = new ArrayList<>();
    Iterator<String> it = series.keySet().iterator();
    for (int i = 0; i < series.size() / 2 && it.hasNext(); i++) {
      String unused = it.next();
      out.add(series.get(it.next()));
    }
    return out;
  }

  public static String run() throws Exception {
    return String.valueOf(sample(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3, "d", 4))));
  }
}

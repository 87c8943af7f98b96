// kind: bug
// want: {a=1} [a]
// fix: exact
// about: a third next() has a hasNext() of its own
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class GuardedByHasNext {
  static String copy(Map<String, Integer> in) {
    Map<String, Integer> out = new TreeMap<>();
    List<String> log = new ArrayList<>();
    Iterator<Map.Entry<String, Integer>> it = in.entrySet().iterator();
    while (it.hasNext()) {
      out.put(it.next().getKey(), it.next().getValue());
      Runnable audit = () -> log.add(it.next().getKey());
      audit.run();
    }
    return out + " " + log;
  }

  public static String run() throws Exception {
    return String.valueOf(copy(Map.of("a", 1)));
  }
}

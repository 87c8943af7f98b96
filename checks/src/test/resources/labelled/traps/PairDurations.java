// kind: clean
// want: [4, 2]
// fix: exact
// about: start and stop marks come in pairs
import java.util.*;

public class PairDurations {
  public static String run() {
    Map<String, Integer> marks = new LinkedHashMap<>();
    marks.put("load.start", 1);
    marks.put("load.stop", 5);
    marks.put("save.start", 6);
    marks.put("save.stop", 8);
    List<Integer> durations = new ArrayList<>();
    Iterator<String> it = marks.keySet().iterator();
    while (it.hasNext()) {
      String start = it.next();
      int end = marks.get(it.next());
      durations.add(end - marks.get(start));
    }
    return durations.toString();
  }
}

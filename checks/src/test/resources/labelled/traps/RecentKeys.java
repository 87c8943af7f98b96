// kind: bug
// want: [a, b, c] [a, b, c]
// fix: exact
// about: a lookup reorders an access-ordered map between two passes over a snapshot
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class RecentKeys {
  static String audit() {
    Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true);
    cache.put("a", 1);
    cache.put("b", 2);
    cache.put("c", 3);
    Stream<String> orderBefore = List.copyOf(cache.keySet()).stream();
    List<String> logged = orderBefore.toList();
    if (cache.get("a") == null) return "miss";
    return logged + " " + orderBefore.collect(Collectors.toList());
  }
  public static String run() throws Exception {
    return audit();
  }
}

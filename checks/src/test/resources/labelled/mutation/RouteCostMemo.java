// kind: bug
// want: 9
// fix: exact
// about: two mutually recursive helpers re-enter computeIfAbsent on one HashMap
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class RouteCostMemo {
  private final Map<String, Integer> memo = new HashMap<>();
  private final Map<String, List<String>> upstream;

  RouteCostMemo(Map<String, List<String>> upstream) {
    this.upstream = upstream;
  }

  int cost(String hop) {
    return memo.computeIfAbsent(hop, this::measure);
  }

  private int measure(String hop) {
    int worst = 0;
    for (String parent : upstream.getOrDefault(hop, List.of())) {
      worst = Math.max(worst, cost(parent));
    }
    return worst + hop.length();
  }

  public static String run() throws Exception {
    var graph = Map.of("edge", List.of("hub"), "hub", List.of("dc"));
    return String.valueOf(new RouteCostMemo(graph).cost("edge"));
  }
}

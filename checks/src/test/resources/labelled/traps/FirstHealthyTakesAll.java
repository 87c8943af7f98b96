// kind: clean
// want: {b=[1, 2], c=[]}
// fix: exact
// about: the first healthy node takes what is pending
import java.util.*;

public class FirstHealthyTakesAll {
  public static String run() {
    List<Integer> backlog = List.of(1, 2);
    Iterator<Integer> pending = backlog.iterator();
    Map<String, List<Integer>> plan = new TreeMap<>();
    for (String node : List.of("down-a", "b", "c")) {
      if (node.startsWith("down")) continue;
      List<Integer> share = new ArrayList<>();
      pending.forEachRemaining(share::add);
      plan.put(node, share);
    }
    return plan.toString();
  }
}

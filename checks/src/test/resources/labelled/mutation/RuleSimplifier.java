// kind: clean
// want: [a, b]
// about: the iterator is taken anew straight after each change
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

public class RuleSimplifier {
  static void expandGroups(List<String> rules, Map<String, List<String>> groups) {
    Iterator<String> it = rules.iterator();
    while (it.hasNext()) {
      String rule = it.next();
      List<String> members = groups.get(rule);
      if (members != null) {
        rules.remove(rule);
        rules.addAll(members);
        it = rules.iterator();
      }
    }
  }

  public static String run() throws Exception {
    List<String> rules = new ArrayList<>(List.of("@all"));
    expandGroups(rules, Map.of("@all", List.of("a", "@rest"), "@rest", List.of("b")));
    return rules.toString();
  }
}

// kind: bug
// want: [dns, web]
// fix: exact
// about: an inner loop can match one outer element twice, so a plain Iterator.remove would throw
import java.util.LinkedHashSet;
import java.util.Set;

public class FirewallPruner {
  record Rule(String name, int low, int high) {
    boolean covers(int port) {
      return low <= port && port <= high;
    }
  }

  static void dropCovering(Set<Rule> rules, int[] bannedPorts) {
    for (Rule rule : rules) {
      for (int port : bannedPorts) {
        if (rule.covers(port)) {
          rules.remove(rule);
        }
      }
    }
  }

  public static String run() throws Exception {
    Set<Rule> rules = new LinkedHashSet<>();
    rules.add(new Rule("legacy", 20, 25));
    rules.add(new Rule("dns", 53, 53));
    rules.add(new Rule("web", 80, 443));
    dropCovering(rules, new int[] {21, 23});
    return rules.stream().map(Rule::name).toList().toString();
  }
}

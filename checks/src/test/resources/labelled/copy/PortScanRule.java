// kind: waste
// want: true false
// fix: exact
// about: contains on a collected list is given a primitive, which has no equals to refer to
import java.util.List;
import java.util.stream.Collectors;

public class PortScanRule {
  record Rule(String name, int port) {}

  static boolean covers(List<Rule> rules, int port) {
    return rules.stream().map(Rule::port).collect(Collectors.toList()).contains(port);
  }

  public static String run() throws Exception {
    List<Rule> rules = List.of(new Rule("tls", 8443));
    return covers(rules, 8443) + " " + covers(rules, 22);
  }
}

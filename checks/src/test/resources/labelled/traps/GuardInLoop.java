// kind: waste
// want: 1
// fix: exact
// about: a null guard by continue in a loop
import java.util.*;

public class GuardInLoop {
  record Rule(String tag, List<String> tags) {}

  public static String run() {
    int n = 0;
    for (Rule rule : List.of(new Rule(null, List.of("A")), new Rule("a ", List.of("A")))) {
      List<String> tags = rule.tags().stream().map(String::toLowerCase).toList();
      if (rule.tag() == null) continue;
      if (tags.contains(rule.tag().trim())) n++;
    }
    return "" + n;
  }
}

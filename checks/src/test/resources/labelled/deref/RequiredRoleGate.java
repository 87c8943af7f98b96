// kind: bug
// want: missing [audit]
// fix: exact
// about: the iterated collection is looked up in place of the loop variable
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class RequiredRoleGate {
  static String check(Set<String> held, List<String> roles) {
    List<String> missing = new ArrayList<String>();
    for (String role : roles) {
      if (!held.contains(roles)) {
        missing.add(role);
      }
    }
    return missing.isEmpty() ? "granted" : "missing " + missing;
  }

  public static String run() throws Exception {
    Set<String> held = new HashSet<String>(Arrays.asList("read", "write"));
    return check(held, Arrays.asList("read", "audit"));
  }
}

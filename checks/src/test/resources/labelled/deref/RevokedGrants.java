// kind: bug
// want: [read]
// fix: exact
// about: a Map.forEach lambda passes each value set to remove on a set of strings
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

public class RevokedGrants {
  static Set<String> remaining(Set<String> granted, Map<String, Set<String>> revokedByRole) {
    Set<String> left = new TreeSet<>(granted);
    revokedByRole.forEach((role, revoked) -> left.remove(revoked));
    return left;
  }

  public static String run() throws Exception {
    return remaining(Set.of("read", "write", "admin"), Map.of("guest", Set.of("write", "admin"))).toString();
  }
}

// kind: waste
// want: true false
// fix: exact
// about: the sought value is only computed after a null test
import java.util.*;
import java.util.stream.*;

public class GuardedRole {
  static boolean allowed(List<String> roles, String role) {
    List<String> known = roles.stream().map(String::toLowerCase).collect(Collectors.toList());
    return role != null && known.contains(role.toLowerCase());
  }

  public static String run() {
    return allowed(List.of("Admin"), "ADMIN") + " " + allowed(List.of("Admin"), null);
  }
}

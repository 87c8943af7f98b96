// kind: bug
// want: [read]
// fix: exact
// about: removes from the iterated argument instead of the field
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class RevokeRoles {
  private final Set<String> granted = new LinkedHashSet<>(List.of("read", "write", "admin"));
  void revoke(Set<String> revoked) {
    for (String role : revoked) {
      revoked.remove(role);
    }
  }
  public static String run() throws Exception {
    RevokeRoles user = new RevokeRoles();
    user.revoke(new LinkedHashSet<>(List.of("write", "admin")));
    return user.granted.toString();
  }
}

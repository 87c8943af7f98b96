// kind: bug
// want: [read] [write, admin]
// fix: exact
// about: a loop over Sets.difference removes from its first operand
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class RoleSync {

  public static String run() throws Exception {
    Set<String> held = new LinkedHashSet<>(List.of("write", "admin", "read"));
    Set<String> allowed = Set.of("read");
    List<String> revoked = new ArrayList<>();
    Set<String> extra = Sets.difference(held, allowed);
    for (String role : extra) {
      held.remove(role);
      revoked.add(role);
    }
    return held + " " + revoked;
  }
}

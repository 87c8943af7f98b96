// kind: bug
// want: [read] revoked [write, admin]
// fix: exact
// about: a loop over Sets.difference removes from the first set
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

public class GrantReconciler {
  private final Set<String> granted = new LinkedHashSet<>();

  List<String> reconcile(Set<String> desired) {
    Set<String> surplus = Sets.difference(granted, desired);
    List<String> revoked = new ArrayList<>();
    for (String permission : surplus) {
      granted.remove(permission);
      revoked.add(permission);
    }
    return revoked;
  }

  public static String run() throws Exception {
    GrantReconciler account = new GrantReconciler();
    account.granted.addAll(List.of("write", "read", "admin"));
    List<String> revoked = account.reconcile(Set.of("read"));
    return account.granted + " revoked " + revoked;
  }
}

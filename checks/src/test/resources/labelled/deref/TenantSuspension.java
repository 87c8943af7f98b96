// kind: bug
// want: 30
// fix: exact
// about: a map entry is looked up in a set of keys; only getKey has the right type
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

public class TenantSuspension {
  private final Map<String, Long> usage = new TreeMap<String, Long>();
  private final Set<String> suspended = new HashSet<String>();

  long billable() {
    long total = 0;
    for (Map.Entry<String, Long> tenant : usage.entrySet()) {
      if (suspended.contains(tenant)) continue;
      total += tenant.getValue();
    }
    return total;
  }

  public static String run() throws Exception {
    TenantSuspension billing = new TenantSuspension();
    billing.usage.put("t1", 30L);
    billing.usage.put("t2", 12L);
    billing.suspended.add("t2");
    return "" + billing.billable();
  }
}

// kind: bug
// want: []
// fix: exact
// about: a helper removes an entry from the map that its caller walks
import java.util.LinkedHashMap;
import java.util.Map;

public class ReleaseLeases {
  private final Map<String, Integer> leases = new LinkedHashMap<>();
  private void release(Map.Entry<String, Integer> lease) {
    leases.remove(lease);
  }
  void expire() {
    for (Map.Entry<String, Integer> e : leases.entrySet()) {
      if (e.getValue() == 0) {
        release(e);
      }
    }
  }
  public static String run() {
    ReleaseLeases s = new ReleaseLeases();
    s.leases.put("a",0);
    s.leases.put("b",0);
    s.expire();
    return s.leases.keySet().toString();
  }
}

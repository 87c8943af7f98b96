// kind: bug
// want: {30=c, 40=d} [a, b]
// fix: exact
// about: a loop over the entries of a headMap removes from the backing TreeMap
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

public class LeaseExpiry {
  private final NavigableMap<Integer, String> leases =
      new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c", 40, "d"));

  List<String> expire(int now) {
    List<String> gone = new ArrayList<>();
    for (Map.Entry<Integer, String> lease : leases.headMap(now).entrySet()) {
      gone.add(lease.getValue());
      leases.remove(lease.getKey());
    }
    return gone;
  }

  public static String run() throws Exception {
    var office = new LeaseExpiry();
    List<String> gone = office.expire(25);
    return office.leases + " " + gone;
  }
}

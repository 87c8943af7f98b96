// kind: bug
// want: [db, mq] closed=2
// fix: exact
// about: the removal follows a call that throws a checked exception, so removeIf cannot hold the body
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class LeaseReaper {
  static final class Lease {
    final String name;
    final long expiry;

    Lease(String name, long expiry) {
      this.name = name;
      this.expiry = expiry;
    }
  }

  private int closed;

  private void close(Lease lease) throws IOException {
    if (lease.name.isEmpty()) throw new IOException("anonymous lease");
    closed++;
  }

  void reap(List<? extends Lease> leases, long now) throws IOException {
    for (Lease lease : leases) {
      if (lease.expiry < now) {
        close(lease);
        leases.remove(lease);
      }
    }
  }

  public static String run() throws Exception {
    List<Lease> all = new ArrayList<>();
    Collections.addAll(all, new Lease("a", 1), new Lease("b", 2));
    Collections.addAll(all, new Lease("db", 9), new Lease("mq", 8));
    LeaseReaper reaper = new LeaseReaper();
    reaper.reap(all, 5);
    return all.stream().map(l -> l.name).toList() + " closed=" + reaper.closed;
  }
}

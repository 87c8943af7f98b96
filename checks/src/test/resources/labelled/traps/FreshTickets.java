// kind: bug
// want: [t1, t3]
// fix: exact
// about: the supplier is looked up where its value is in a local
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

public class FreshTickets {
  static List<String> issue(Supplier<String> ids, Set<String> used, int tries) {
    List<String> out = new ArrayList<>();
    for (int i = 0; i < tries; i++) {
      String id = ids.get();
      if (!used.contains(ids)) {
        out.add(id);
      }
    }
    return out;
  }
  public static String run() throws Exception {
    AtomicInteger n = new AtomicInteger();
    return issue(() -> "t" + n.incrementAndGet(), Set.of("t2"), 3).toString();
  }
}

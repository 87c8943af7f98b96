// kind: bug
// want: [1, 1]
// fix: exact
// about: the stream may be read only while a lock is held
import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

public class LockedRead {
  private final Object lock = new Object();
  private final List<String> names = List.of("a", "b");

  String checked(String name) {
    Preconditions.checkState(Thread.holdsLock(lock));
    return name;
  }

  List<Long> counts(Stream<String> guarded, List<String> prefixes) {
    List<Long> out = new ArrayList<>();
    for (String prefix : prefixes) {
      synchronized (lock) {
        out.add(guarded.filter(n -> n.startsWith(prefix)).count());
      }
    }
    return out;
  }

  public static String run() throws Exception {
    LockedRead store = new LockedRead();
    return store.counts(store.names.stream().map(store::checked), List.of("a", "b")).toString();
  }
}

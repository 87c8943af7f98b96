// kind: clean
// want: 2 closed, 0 open
// about: try-with-resources in the loop closes each handle, which leaves the source
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;

public class PooledHandles {
  private final Set<Handle> open = new LinkedHashSet<>();

  private final class Handle implements AutoCloseable {
    @Override
    public void close() {
      open.remove(this);
    }
  }

  int closeAll() {
    int closed = 0;
    for (Handle handle : new ArrayList<>(open)) {
      try (handle) {
        closed++;
      }
    }
    return closed;
  }

  public static String run() throws Exception {
    PooledHandles pool = new PooledHandles();
    pool.open.add(pool.new Handle());
    pool.open.add(pool.new Handle());
    return pool.closeAll() + " closed, " + pool.open.size() + " open";
  }
}

import java.util.*;

/** In a file that shows threads, a copy may be what keeps a reader safe. */
class Locks {
  private final List<String> guarded = new ArrayList<>();
  private final List<String> racy = new ArrayList<>();

  synchronized void add(String name) {
    guarded.add(name);
    racy.add(name);
  }

  synchronized String alwaysUnderTheLock() {
    // finding: [CopyBeforeTraversal] 'guarded' is copied only to be read once by join() on line 15; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return String.join(",", new ArrayList<>(guarded));
  }

  String withoutTheLock() {
    return String.join(",", new ArrayList<>(racy));
  }

  String copiedUnderTheLock() {
    List<String> snapshot;
    synchronized (this) {
      snapshot = new ArrayList<>(racy);
    }
    return String.join(",", snapshot);
  }
}

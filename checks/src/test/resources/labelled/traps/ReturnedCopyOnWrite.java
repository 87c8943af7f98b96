// kind: clean
// want: ab
// fix: exact
// about: the iterator of a copy-on-write list is a snapshot
import java.util.*;

public class ReturnedCopyOnWrite {
  public static String run() {
    ReturnedCopyOnWrite bus = new ReturnedCopyOnWrite();
    Iterable<String> before = bus.snapshot();
    bus.listeners.add("late");
    return String.join("", before);
  }

  private final List<String> listeners = new java.util.concurrent.CopyOnWriteArrayList<>(List.of("a", "b"));

  Iterable<String> snapshot() {
    Iterator<String> it = listeners.iterator();
    return () -> it;
  }
}

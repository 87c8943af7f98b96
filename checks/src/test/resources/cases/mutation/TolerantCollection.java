import java.util.*;
import java.util.concurrent.*;

class TolerantCollection {
  private final Set<String> concurrent = ConcurrentHashMap.newKeySet();
  private final Set<String> plain = new HashSet<>();

  void aConcurrentSet() {
    for (String name : concurrent) {
      concurrent.remove(name);
    }
  }

  static class Snapshotting extends ArrayList<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.asList(toArray(new String[0])).iterator();
    }
  }

  void anIteratorOfItsOwn(Snapshotting names) {
    for (String name : names) {
      names.remove(name);
    }
  }

  void aPlainSet() {
    for (String name : plain) {
      // finding: [MutationDuringIteration] 'plain' is changed by remove() while the loop on line 28 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
      plain.remove(name);
    }
  }
}

import java.util.*;

class LazyInitialization {
  private static final List<String> DEFAULTS = List.of("a", "b");
  private final List<String> names = new ArrayList<>();
  private boolean dirty;
  private boolean ready;

  void load() {
    if (names.isEmpty()) {
      names.addAll(DEFAULTS);
    }
  }

  void sortIfDirty() {
    if (dirty) {
      names.sort(null);
      dirty = false;
    }
  }

  void alreadyFilledAndSorted() {
    for (String name : names) {
      load();
      sortIfDirty();
    }
  }

  void start() {
    ready = true;
    replay();
  }

  private void replay() {
    for (String name : names) {
      submit(name);
    }
  }

  void submit(String name) {
    if (!ready) {
      names.add(name);
    }
  }

  void whileNotReady() {
    for (String name : names) {
      // finding: [MutationDuringIteration] 'names' is changed by submit() while the loop on line 47 iterates over it; the next step can throw ConcurrentModificationException; check first that this collection and this argument were meant
      submit(name);
    }
  }

  private Map<String, Integer> lengths;

  private Map<String, Integer> lengths() {
    if (lengths == null) {
      lengths = new HashMap<>();
      lengths.put("none", 4);
    }
    return lengths;
  }

  int madeOnFirstUse() {
    int sum = 0;
    for (String word : lengths().keySet()) {
      sum += lengths().get(word);
    }
    return sum;
  }
}

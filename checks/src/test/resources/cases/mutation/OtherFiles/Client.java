import java.util.*;

class Client {
  final Set<String> shared = Registry.newConcurrentSet();
  final Set<String> plain = Registry.newPlainSet();

  void aFactoryIsConcurrentIfItsNameSaysSo() {
    for (String name : shared) {
      shared.remove(name);
    }
    for (String name : plain) {
      // finding: [MutationDuringIteration] 'plain' is changed by remove() while the loop on line 11 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      plain.remove(name);
    }
  }

  static void aMapInAnUnseenFieldMayBeConcurrent() {
    for (String name : Registry.BY_NAME.keySet()) {
      Registry.BY_NAME.remove(name);
    }
  }

  // repaired: []
  static List<String> aListInAnUnseenFieldIsTakenAsPlain() {
    for (String name : Registry.NAMES) {
      // finding: [MutationDuringIteration] 'Registry.NAMES' is changed by remove() while the loop on line 25 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      Registry.NAMES.remove(name);
    }
    return Registry.NAMES;
  }
}

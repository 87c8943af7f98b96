import java.util.*;

class ExitsAfterChange {
  void aResultList(List<String> names, List<String> removed) {
    for (String name : names) {
      if (name.isBlank()) {
        names.remove(name);
        removed.add(name);
      }
      if (!removed.isEmpty()) {
        break;
      }
    }
  }

  void aSizeThatWasNoted(List<String> names) {
    int before = names.size();
    for (String name : names) {
      names.remove(name.trim());
      if (names.size() != before) {
        break;
      }
    }
  }

  void aTestOfSomethingElse(List<String> names, List<String> removed) {
    for (String name : names) {
      if (name.isBlank()) {
        // finding: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 27 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
        names.remove(name);
      }
      if (!removed.isEmpty()) {
        break;
      }
    }
  }
}

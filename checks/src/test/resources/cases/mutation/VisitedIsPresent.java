import java.util.*;

class VisitedIsPresent {
  void register(List<String> names) {
    for (String name : names) {
      if (!names.contains(name)) {
        names.add(name);
      }
    }
  }

  void byPosition(List<String> names) {
    for (String name : names) {
      addOnce(names, name);
    }
  }

  private void addOnce(List<String> names, String name) {
    if (names.indexOf(name) < 0) {
      names.add(name);
    }
  }

  void overwrite(Map<String, Integer> ages, String wanted) {
    for (String name : ages.keySet()) {
      if (name.equals(wanted)) {
        ages.put(wanted, 0);
      }
    }
  }

  void addsAnother(List<String> names) {
    for (String name : names) {
      // finding: [MutationDuringIteration] 'names' is changed by addOnce() while the loop on line 33 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      addOnce(names, name + "'s");
    }
  }

  void equalButForCase(Map<String, Integer> ages, String wanted) {
    for (String name : ages.keySet()) {
      if (name.equalsIgnoreCase(wanted)) {
        // finding: [MutationDuringIteration] 'ages' is changed by put() while the loop on line 40 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
        ages.put(wanted, 0);
      }
    }
  }
}

import java.io.IOException;
import java.util.*;

class Removing {
  static List<String> letters() {
    return new ArrayList<>(List.of("a", "xb", "xc", "d", "e"));
  }

  static Map<String, Integer> counts() {
    return new TreeMap<>(Map.of("a", 0, "b", 0, "c", 3, "d", 4));
  }

  // repaired: [a, d, e]
  static Object onlyRemoves() {
    List<String> list = letters();
    for (String s : list) {
      if (s.startsWith("x")) {
        // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 16 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        list.remove(s);
      }
    }
    return list;
  }

  // repaired: {c=3, d=4}
  static Object byKeyOfEntry() {
    Map<String, Integer> map = counts();
    for (var entry : map.entrySet())
      if (entry.getValue() == 0) {
        // finding: [MutationDuringIteration] 'map' is changed by remove() while the loop on line 28 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        map.remove(entry.getKey());
      }
    return map;
  }

  // repaired: [a, d, e]
  static Object filterThenRemove() {
    List<String> list = letters();
    // finding: [MutationDuringIteration] 'list' is changed by remove() while forEach() on line 40 iterates over it, which can throw ConcurrentModificationException (sure fix: use removeIf)
    list.stream().filter(s -> s.startsWith("x")).forEach(list::remove);
    return list;
  }

  // repaired: [a, d, e]
  static Object inForEach() {
    List<String> list = letters();
    list.forEach(
        s -> {
          if (s.startsWith("x")) {
            // finding: [MutationDuringIteration] 'list' is changed by remove() while forEach() on line 47 iterates over it, which can throw ConcurrentModificationException (sure fix: iterate over a copy)
            list.remove(s);
          }
        });
    return list;
  }

  static boolean isStale(String s) throws IOException {
    return s.startsWith("x");
  }

  // repaired: [a, d, e]
  static Object testThrowsCheckedException() throws IOException {
    List<String> list = letters();
    for (final String s : list)
      if (isStale(s))
        // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 64 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        list.remove(s);
    return list;
  }

  // repaired: [d, e]
  static Object testReadsTheList() {
    List<String> list = letters();
    for (String s : list) {
      if (list.size() > 2) {
        // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 74 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        list.remove(s);
      }
    }
    return list;
  }

  // repaired: [1, 2]
  static Object wildcard() {
    List<? extends Number> numbers = new ArrayList<>(List.of(0, 0, 1, 2));
    int iterator = 0;
    for (Number number : numbers) {
      if (number.intValue() == iterator) {
        // finding: [MutationDuringIteration] 'numbers' is changed by remove() while the loop on line 87 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        numbers.remove(number);
      }
    }
    return numbers;
  }

  // repaired: [a, d, e]
  static Object twiceFromNestedLoop() {
    List<String> list = letters();
    for (String s : list) {
      for (String prefix : List.of("x", "xb")) {
        if (s.startsWith(prefix)) {
          // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 99 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
          list.remove(s);
        }
      }
    }
    return list;
  }

  // repaired: [a, d, e]
  static Object onceFromNestedLoop() {
    List<String> list = letters();
    for (String s : list) {
      for (String prefix : List.of("x", "xb")) {
        if (s.startsWith(prefix)) {
          // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 113 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
          list.remove(s);
          break;
        }
      }
    }
    return list;
  }

  // repaired: [a, b]
  static Object entryReadAfterRemoval() {
    Map<String, Integer> map = counts();
    List<String> gone = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : map.entrySet()) {
      if (entry.getValue() == 0) {
        // finding: [MutationDuringIteration] 'map' is changed by remove() while the loop on line 129 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
        map.remove(entry.getKey());
        gone.add(entry.getKey());
      }
    }
    return gone;
  }

  // repaired: 4
  static Object removesAnotherKey() {
    Map<String, Integer> map = counts();
    int sum = 0;
    for (String key : map.keySet()) {
      sum += map.get(key);
      // finding: [MutationDuringIteration] 'map' is changed by remove() while the loop on line 143 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, skipping what was removed)
      map.remove("c");
    }
    return sum;
  }

  // repaired: {c=3, d=4}
  static Object inMapForEach() {
    Map<String, Integer> map = counts();
    // finding: [MutationDuringIteration] 'map' is changed by remove() while forEach() on line 155 iterates over it, which can throw ConcurrentModificationException (sure fix: iterate over a copy)
    map.forEach((key, count) -> map.remove(key, 0));
    return map;
  }

  // repaired: {c=3, d=4}
  static Object functionReturnsNull() {
    Map<String, Integer> map = counts();
    for (String key : map.keySet()) {
      // finding: [MutationDuringIteration] 'map' is changed by computeIfPresent() while the loop on line 162 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      map.computeIfPresent(key, (k, count) -> count == 0 ? null : count);
    }
    return map;
  }

  // repaired: [a, d, e]
  static Object limitIsNoSignal() {
    List<String> list = letters();
    List<String> taken = new ArrayList<>();
    for (String s : list) {
      if (s.startsWith("x")) {
        // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 173 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        list.remove(s);
        taken.add(s);
      }
      if (taken.size() == 2) {
        break;
      }
    }
    return list;
  }

  // repaired: [a, d, e, xb, xc]
  static Object movesToTheEnd() {
    Set<String> set = new LinkedHashSet<>(letters());
    for (String s : set) {
      if (s.startsWith("x")) {
        // finding: [MutationDuringIteration] 'set' is changed by remove() while the loop on line 189 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
        set.remove(s);
        set.add(s);
      }
    }
    return set;
  }

  static void pairwise(List<String> list) {
    for (String one : list) {
      for (String other : list) {
        if (one != other && other.startsWith(one)) {
          // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 200 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, skipping what was removed)
          list.remove(other);
        }
      }
    }
  }

  static void insideRemoveIf(List<String> list) {
    // finding: [MutationDuringIteration] 'list' is changed by add() while removeIf() on line 212 iterates over it, which can throw ConcurrentModificationException; collect the changes, and make them afterwards
    list.removeIf(s -> list.add(s + s));
  }
}

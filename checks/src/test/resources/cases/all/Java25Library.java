// release: 25
import java.util.*;
import java.util.stream.*;

class Java25Library {
  // repaired: [b, a, c]
  static List<String> statefulTestOnAReversedList() {
    List<String> visits = new ArrayList<>(List.of("a", "c", "b", "a", "c"));
    Set<String> seen = new HashSet<>();
    for (String page : visits.reversed()) {
      if (!seen.add(page)) {
        // finding: [MutationDuringIteration] 'visits' is changed by remove() while the loop on line 10 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        visits.remove(page);
      }
    }
    return visits;
  }

  // repaired: [b, c, a]
  static Set<String> movingAPresentKey() {
    LinkedHashMap<String, Integer> tabs = new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 0, "c", 0)));
    for (String tab : tabs.keySet()) {
      if (tab.equals("a")) {
        // finding: [MutationDuringIteration] 'tabs' is changed by putLast() while the loop on line 22 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
        tabs.putLast(tab, 2);
      }
    }
    return tabs.keySet();
  }

  // repaired: []
  static List<String> sequencedView() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    for (String name : Collections.unmodifiableSequencedCollection(names)) {
      // finding: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 34 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      names.remove(name);
    }
    return names;
  }

  // repaired: [a, c]
  static List<String> unnamedElementCannotBeLookedUp() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    for (var _ : names) {
      // finding: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 44 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which keeps what the loop removes)
      names.remove("b");
    }
    return names;
  }

  // repaired: [[1, 2], [3]] 3
  static String gatherSpends() {
    Stream<Integer> numbers = IntStream.rangeClosed(1, 3).boxed();
    List<List<Integer>> windows = numbers.gather(Gatherers.windowFixed(2)).toList();
    // finding: [StreamReuse] 'numbers' is already spent by gather() on line 54; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return windows + " " + numbers.count();
  }

  // returns: x
  static String unnamedParameter() {
    StringBuilder marks = new StringBuilder();
    // finding: [CollectBeforeTraversal] 'Stream.of("a", "bb").filter(word -> word.length() > 1)' is collected only to be read once by the loop on line 63 (sure fix: call forEachOrdered() on the stream)
    for (String _ : Stream.of("a", "bb").filter(word -> word.length() > 1).toList()) {
      marks.append('x');
    }
    return marks.toString();
  }
}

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
        // finding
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
        // finding
        tabs.putLast(tab, 2);
      }
    }
    return tabs.keySet();
  }

  // repaired: []
  static List<String> sequencedView() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    for (String name : Collections.unmodifiableSequencedCollection(names)) {
      // finding
      names.remove(name);
    }
    return names;
  }

  // repaired: [a, c]
  static List<String> unnamedElementCannotBeLookedUp() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    for (var _ : names) {
      // finding
      names.remove("b");
    }
    return names;
  }

  // repaired: [[1, 2], [3]] 3
  static String gatherSpends() {
    Stream<Integer> numbers = IntStream.rangeClosed(1, 3).boxed();
    List<List<Integer>> windows = numbers.gather(Gatherers.windowFixed(2)).toList();
    // finding
    return windows + " " + numbers.count();
  }

  // returns: x
  static String unnamedParameter() {
    StringBuilder marks = new StringBuilder();
    // finding
    for (String _ : Stream.of("a", "bb").filter(word -> word.length() > 1).toList()) {
      marks.append('x');
    }
    return marks.toString();
  }
}

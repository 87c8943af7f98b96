// release: 8
import java.util.*;

/** Reversed copies, where neither Guava nor reversed() is at hand. */
class Backwards {
  // returns: cba
  static String list() {
    List<String> letters = Arrays.asList("a", "b", "c");
    // finding: [CopyBeforeTraversal] 'letters' is copied and reversed only to be read once by the loop on line 13; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    String text = "";
    for (String letter : reversed) text += letter;
    return text;
  }

  // returns: ba
  static String deque() {
    Deque<String> letters = new ArrayDeque<>(Arrays.asList("a", "b", "c"));
    // finding: [CopyBeforeTraversal] 'letters' is copied and reversed only to be read once by the loop on line 24; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    String text = "";
    for (final String letter : reversed) {
      if (letter.equals("c")) {
        continue;
      }
      text += letter;
    }
    return text;
  }

  // returns: 321
  static String sortedSet() {
    NavigableSet<Integer> numbers = new TreeSet<>(Arrays.asList(2, 3, 1));
    StringBuilder text = new StringBuilder();
    // finding: [CopyBeforeTraversal] 'numbers' is copied and reversed only to be read once by forEach() on line 40; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<Integer> reversed = new ArrayList<>(numbers);
    Collections.reverse(reversed);
    reversed.forEach(text::append);
    return text.toString();
  }

  String noWayBack(Set<String> letters) {
    List<String> reversed = new ArrayList<>(letters);
    Collections.reverse(reversed);
    return String.join("", reversed);
  }

  String reversedOnlySometimes(List<String> letters, boolean backwards) {
    List<String> copy = new ArrayList<>(letters);
    if (backwards) {
      Collections.reverse(copy);
    }
    return String.join("", copy);
  }

  // returns: 2
  static int wildcard() {
    List<? extends Number> numbers = Arrays.asList(1, 2);
    // finding: [CopyBeforeTraversal] 'numbers' is copied and reversed only to be read once by the loop on line 64; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<Number> reversed = new ArrayList<>(numbers);
    Collections.reverse(reversed);
    for (Number number : reversed) {
      return number.intValue();
    }
    return 0;
  }

  // returns: cba
  static String dequeForEach() {
    java.util.Deque<String> pages = new java.util.ArrayDeque<>();
    Collections.addAll(pages, "a", "b", "c");
    StringBuilder text = new StringBuilder();
    // finding: [CopyBeforeTraversal] 'pages' is copied and reversed only to be read once by forEach() on line 78; nothing changes it meanwhile, so read it backwards (sure fix: read the source backwards)
    List<String> reversed = new ArrayList<>(pages);
    Collections.reverse(reversed);
    reversed.forEach(page -> text.append(page));
    return text.toString();
  }
}

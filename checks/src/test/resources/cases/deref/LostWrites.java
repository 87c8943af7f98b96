import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Assignments to an element's variable that never reach the collection. */
class LostWrites {
  // repaired: [a, b] [2, 4] [-, b]
  static Object singleWriteInLoop() {
    List<String> names = new ArrayList<>(List.of(" a", "b "));
    for (String name : names) {
      // finding: [LostElementWrite] the value given to 'name' is never read, and 'names' keeps its element; store the new value in it (sure fix: store the new value)
      name = name.trim();
    }
    List<Integer> numbers = new ArrayList<>(List.of(1, 2));
    for (int number : numbers) {
      // finding: [LostElementWrite] the value given to 'number' is never read, and 'numbers' keeps its element; store the new value in it (suggested fix: store the new value)
      number *= 1 + 1;
    }
    List<String> cells = Arrays.asList(null, "b");
    for (String cell : cells) {
      if (cell == null) {
        // finding: [LostElementWrite] the value given to 'cell' is never read, and 'cells' keeps its element; store the new value in it (suggested fix: store the new value)
        cell = "-";
      }
    }
    return names + " " + numbers + " " + cells;
  }

  // repaired: [0, 5, 9]
  static Object array() {
    int[] levels = {-3, 5, 12};
    for (int level : levels) {
      if (level < 0) {
        // finding: [LostElementWrite] the value given to 'level' is never read, and 'levels' keeps its element; store the new value in it (sure fix: store the new value)
        level = 0;
      } else if (level > 9) {
        level = 9;
      }
    }
    return Arrays.toString(levels);
  }

  // repaired: [null, 4, 3] 1
  static Object loopThatCannotBeALambda() {
    List<Integer> numbers = Arrays.asList(null, 2, 3);
    int changed = 0;
    for (Integer number : numbers) {
      if (number != null) {
        // finding: [LostElementWrite] the value given to 'number' is never read, and 'numbers' keeps its element; store the new value in it (sure fix: store the new value)
        number = number * 2;
        changed++;
        break;
      }
    }
    return numbers + " " + changed;
  }

  // repaired: {a=3, b=0}
  static Object mapValues() {
    Map<String, Integer> stock = new TreeMap<>(Map.of("a", 1, "b", -5));
    for (Integer count : stock.values()) {
      // finding: [LostElementWrite] the value given to 'count' is never read, and 'stock.values()' keeps its element; store the new value in it (sure fix: store the new value)
      count++;
    }
    for (int count : stock.values()) {
      if (count >= 0) {
        continue;
      }
      // finding: [LostElementWrite] the value given to 'count' is never read, and 'stock.values()' keeps its element; store the new value in it (sure fix: store the new value)
      count = -1;
    }
    // finding: [LostElementWrite] the value given to 'count' is never read, and 'stock.values()' keeps its element; store the new value in it (sure fix: replace each element)
    stock.values().forEach(count -> count++);
    return stock;
  }

  // repaired: [, A!]
  static Object lambdas() {
    List<String> words = new ArrayList<>(List.of("", " a"));
    // finding: [LostElementWrite] the value given to 'word' is never read, and 'words' keeps its element; store the new value in it (sure fix: replace each element)
    words.stream().forEach(word -> word = word.trim());
    words.forEach(
        word -> {
          if (word.isEmpty()) {
            return;
          }
          word = word.toUpperCase();
          // finding: [LostElementWrite] the value given to 'word' is never read, and 'words' keeps its element; store the new value in it (sure fix: replace each element)
          word += "!";
        });
    return words;
  }

  // repaired: [2, 3]
  static Object postfixInFunction() {
    // finding: [LostElementWrite] the value given to 'n' is never read, and 'Stream.of(1, 2)' keeps its element; store the new value in it (sure fix: return the new value)
    return Stream.of(1, 2).map(n -> n++).toList();
  }

  // repaired: [a!?] {a=2}
  static Object locals() {
    List<String> words = new ArrayList<>(List.of("a"));
    Iterator<String> it = words.iterator();
    while (it.hasNext()) {
      String word = it.next();
      // finding: [LostElementWrite] the value given to 'word' is never read, and 'it' keeps its element; store the new value in it (sure fix: store the new value)
      word += "!";
    }
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      // finding: [LostElementWrite] the value given to 'word' is never read, and 'words' keeps its element; store the new value in it (sure fix: store the new value)
      word += "?";
    }
    Map<String, Integer> stock = new TreeMap<>(Map.of("a", 1));
    for (Map.Entry<String, Integer> entry : stock.entrySet()) {
      int count = entry.getValue();
      // finding: [LostElementWrite] the value given to 'count' is never read, and 'entry' keeps its element; store the new value in it (suggested fix: store the new value)
      count++;
    }
    return words + " " + stock;
  }

  static void nowhereToStore(
      Set<String> tags, Map<String, String> names, List<? extends Number> numbers, String text) {
    for (String tag : tags) {
      // finding: [LostElementWrite] the value given to 'tag' is never read, and 'tags' keeps its element; store the new value in it
      tag = tag.trim();
    }
    // finding: [LostElementWrite] the value given to 'key' is never read, and 'names' keeps its element; store the new value in it
    names.forEach((key, name) -> key = key.trim());
    for (Number number : numbers) {
      // finding: [LostElementWrite] the value given to 'number' is never read, and 'numbers' keeps its element; store the new value in it
      number = 0;
    }
    for (char letter : text.toCharArray()) {
      // finding: [LostElementWrite] the value given to 'letter' is never read, and 'text.toCharArray()' keeps its element; store the new value in it
      letter = '*';
    }
    List<String> fixed = List.of("a");
    for (String word : fixed) {
      // finding: [LostElementWrite] the value given to 'word' is never read, and 'fixed' keeps its element; store the new value in it
      word += "!";
    }
  }

  static void iteratorHasMovedOn(ListIterator<String> words) {
    while (words.hasNext()) {
      String word = words.next();
      words.add("-");
      // finding: [LostElementWrite] the value given to 'word' is never read, and 'words' keeps its element; store the new value in it
      word = word.trim();
    }
  }

  // repaired: [a]
  static Object declaredAheadOfTheLoop() {
    List<String> words = new ArrayList<>(List.of(" a"));
    ListIterator<String> it = words.listIterator();
    String word;
    while (it.hasNext()) {
      word = it.next();
      // finding: [LostElementWrite] the value given to 'word' is never read, and 'it' keeps its element; store the new value in it (sure fix: store the new value)
      word = word.trim();
    }
    return words;
  }

  static void anonymousClass(List<String> words) {
    words.forEach(
        new Consumer<>() {
          @Override
          public void accept(String word) {
            // finding: [LostElementWrite] the value given to 'word' is never read, and 'words' keeps its element; store the new value in it
            word = word.trim();
          }
        });
  }

  // repaired: [[5, 2]]
  static String rows() {
    int[][] grid = {{9, 2}};
    for (int i = 0; i < grid.length; i++)
      for (int cell : grid[i]) {
        // finding: [LostElementWrite] the value given to 'cell' is never read, and 'grid[i]' keeps its element; store the new value in it (sure fix: store the new value)
        cell = Math.min(cell, 5);
      }
    return java.util.Arrays.deepToString(grid);
  }
}

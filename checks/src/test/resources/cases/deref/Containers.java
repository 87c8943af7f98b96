import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An array or collection stands where its elements were meant. */
class Containers {
  // repaired: true 3 true 2 [1, 2]
  static Object primitiveArrays() {
    int[] numbers = {1, 2, 2};
    char[] letters = {'a', 'b'};
    byte[] bytes = {1, 2};
    // finding: [ContainerAsElement] 'Arrays.asList(numbers)' has one element, the whole int[], but is used as if it had the elements of 'numbers' (suggested fix: use the elements)
    var listed = Arrays.asList(numbers);
    // finding: [ContainerAsElement] 'Arrays.asList(letters)' has one element, the whole char[], but is used as if it had the elements of 'letters' (sure fix: use the elements)
    boolean hasLetter = Arrays.asList(letters).contains('b');
    // finding: [ContainerAsElement] 'Arrays.asList(numbers)' has one element, the whole int[], but is used as if it had the elements of 'numbers' (sure fix: use the elements)
    int distinct = new HashSet<>(Arrays.asList(numbers)).size();
    // finding: [ContainerAsElement] 'Arrays.asList(bytes)' has one element, the whole byte[], but is used as if it had the elements of 'bytes' (suggested fix: use the elements)
    String text = Arrays.asList(bytes).toString();
    return listed.contains(2) + " " + listed.size() + " " + hasLetter + " " + distinct + " " + text;
  }

  // repaired: [3]
  static Object arrayInBulkRemoval() {
    List<Long> ids = new ArrayList<>(List.of(1L, 2L, 3L));
    long[] gone = {1, 2};
    // finding: [ContainerAsElement] 'Arrays.asList(gone)' has one element, the whole long[], but is used as if it had the elements of 'gone' (sure fix: use the elements)
    ids.removeAll(Arrays.asList(gone));
    return ids;
  }

  static void shuffleNeedsTheArrayItself(int[] deck) {
    // finding: [ContainerAsElement] 'Arrays.asList(deck)' has one element, the whole int[], but is used as if it had the elements of 'deck'; reorder the array itself
    Collections.shuffle(Arrays.asList(deck));
  }

  // repaired: a,b true
  static Object streamOfList() {
    List<String> names = List.of("a", "b");
    // finding: [ContainerAsElement] 'Stream.of(names)' has one element, the whole List, but is used as if it had the elements of 'names' (sure fix: use the elements)
    String joined = Stream.of(names).map(String::valueOf).collect(Collectors.joining(","));
    // finding: [ContainerAsElement] 'Stream.of(names)' has one element, the whole List, but is used as if it had the elements of 'names' (sure fix: use the elements)
    return joined + " " + Stream.of(names).anyMatch(name -> name.equals("b"));
  }

  // repaired: true [c] {c=3}
  static Object bulkOperations() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    Map<String, Integer> ranks = new TreeMap<>(Map.of("a", 1, "c", 3));
    List<String> some = List.of("a");
    String[] others = {"b"};
    // finding: [ContainerAsElement] 'some' (List) is never found among the String elements of 'names'; use containsAll() for its elements (suggested fix: pass the elements)
    boolean all = names.contains(some);
    // finding: [ContainerAsElement] each element (List) is never found among the String elements of 'names'; use removeAll() for its elements (suggested fix: pass the elements)
    Stream.of(some, some).forEach(names::remove);
    // finding: [ContainerAsElement] 'others' (String[]) is never found among the String elements of 'names'; use removeAll() for its elements (suggested fix: pass the elements)
    names.remove(others);
    // finding: [ContainerAsElement] 'some' (List) is never found among the String keys of 'ranks'; use keySet().removeAll() for its elements (suggested fix: pass the elements)
    ranks.remove(some);
    return all + " " + names + " " + ranks;
  }

  // repaired: 1 1 1 ab
  static Object sourceForItsElement() {
    List<String> names = List.of("a", "b");
    String[] array = {"a", "b"};
    Set<String> known = Set.of("a");
    int looped = 0;
    for (String name : names) {
      // finding: [ContainerAsElement] 'names' (List) is never found among the String elements of 'known'; the current element 'name' was meant (sure fix: use the current element)
      if (known.contains(names)) {
        looped++;
      }
    }
    int indexed = 0;
    for (int i = 0; i < array.length; i++) {
      // finding: [ContainerAsElement] 'array' (String[]) is never equal to '"a"' (String); the current element 'array[i]' was meant (suggested fix: use the current element)
      if (array.equals("a")) {
        indexed++;
      }
    }
    // finding: [ContainerAsElement] 'names' (List) is never found among the String elements of 'known'; the current element 'name' was meant (sure fix: use the current element)
    long streamed = names.stream().filter(name -> known.contains(names)).count();
    StringBuilder text = new StringBuilder();
    // finding: [ContainerAsElement] 'names' is put into text whole for each of its elements, and 'name' is never used (suggested fix: use the current element)
    names.forEach(name -> text.append(names));
    return looped + " " + indexed + " " + streamed + " " + text;
  }

  static long anyOrOnly(List<List<String>> groups) {
    // finding: [ContainerAsElement] 'group' (List) is never equal to '"admin"' (String); compare its elements (suggested fix: search the elements)
    return groups.stream().filter(group -> group.equals("admin")).count();
  }

  // repaired: 10;20;true 2 [10, 20] 30
  static String readWithoutAList() {
    long[] sizes = {10, 20};
    StringBuilder out = new StringBuilder();
    // finding: [ContainerAsElement] 'Arrays.asList(sizes)' has one element, the whole long[], but is used as if it had the elements of 'sizes' (sure fix: use the elements)
    for (var size : Arrays.asList(sizes)) {
      out.append(size).append(';');
    }
    // finding: [ContainerAsElement] 'Arrays.asList(sizes)' has one element, the whole long[], but is used as if it had the elements of 'sizes' (sure fix: use the elements)
    boolean known = Stream.of(20L).allMatch(size -> Arrays.asList(sizes).contains(size));
    // finding: [ContainerAsElement] 'Arrays.asList(sizes)' has one element, the whole long[], but is used as if it had the elements of 'sizes' (sure fix: use the elements)
    int count = Arrays.asList(sizes).size();
    List<String> texts = new ArrayList<>();
    // finding: [ContainerAsElement] 'Arrays.asList(sizes)' has one element, the whole long[], but is used as if it had the elements of 'sizes' (sure fix: use the elements)
    Arrays.asList(sizes).forEach(size -> texts.add("" + size));
    List<Integer> numbers = new ArrayList<>(List.of(10, 20));
    int sum = 0;
    // finding: [ContainerAsElement] 'Arrays.asList(numbers)' has one element, the whole List, but is used as if it had the elements of 'numbers' (suggested fix: use the elements)
    for (Object number : Arrays.asList(numbers)) {
      sum += (Integer) number;
    }
    return out + "" + known + " " + count + " " + texts + " " + sum;
  }
}

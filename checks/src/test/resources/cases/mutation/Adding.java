import java.util.*;

class Adding {
  static final Map<String, List<String>> LINKS =
      Map.of("a", List.of("b"), "b", List.of("a", "c"), "c", List.of());

  // repaired: [a, b, a!, b!]
  static Object derivedElements() {
    List<String> list = new ArrayList<>(List.of("a", "b"));
    for (String s : list) {
      // finding: [MutationDuringIteration] 'list' is changed by addAll() while the loop on line 10 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      Collections.addAll(list, s + "!");
    }
    return list;
  }

  // repaired: [a, b, c]
  static Object worklist() {
    List<String> found = new ArrayList<>(List.of("a"));
    for (String page : found) {
      for (String link : LINKS.get(page)) {
        if (!found.contains(link)) {
          // finding: [MutationDuringIteration] 'found' is changed by add() while the loop on line 20 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: loop by index, visiting the added elements too; suggested fix: iterate over a copy, which lacks what the loop stores)
          found.add(link);
        }
      }
    }
    return found;
  }

  record Part(String name, List<Part> parts) {}

  // repaired: 3
  static Object worklistFromOneRoot() {
    Part root = new Part("a", List.of(new Part("b", List.of(new Part("c", List.of())))));
    List<Part> all = new ArrayList<>(List.of(root));
    for (Part part : all) {
      // finding: [MutationDuringIteration] 'all' is changed by addAll() while the loop on line 37 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: loop by index, visiting the added elements too; suggested fix: iterate over a copy, which lacks what the loop stores)
      all.addAll(part.parts());
    }
    return all.size();
  }

  static void worklistThatMayNotEnd(List<String> found) {
    for (String page : found) {
      // finding: [MutationDuringIteration] 'found' is changed by addAll() while the loop on line 45 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: loop by index, visiting the added elements too; suggested fix: iterate over a copy, which lacks what the loop stores)
      found.addAll(LINKS.get(page));
    }
  }

  static void queue(Deque<Integer> work) {
    for (int n : work) {
      if (n > 1) {
        // finding: [MutationDuringIteration] 'work' is changed by add() while the loop on line 52 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: loop by index, visiting the added elements too; suggested fix: iterate over a copy, which lacks what the loop stores)
        work.add(n / 2);
      }
    }
  }

  // repaired: {a=11, a2=1, b=12, b2=2}
  static Object newKeysWithWritesThroughEntries() {
    Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
    for (Map.Entry<String, Integer> entry : map.entrySet()) {
      // finding: [MutationDuringIteration] 'map' is changed by put() while the loop on line 63 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      map.put(entry.getKey() + 2, entry.getValue());
      entry.setValue(entry.getValue() + 10);
    }
    return map;
  }

  static final Map<Integer, Long> MEMO = new HashMap<>();

  static long fibonacci(int n) {
    if (n < 2) {
      return n;
    }
    // finding: [MutationDuringIteration] 'MEMO' is changed by fibonacci() while computeIfAbsent() on line 78 computes a value for it, which can throw or corrupt the map (sure fix: use get and put)
    return MEMO.computeIfAbsent(n, k -> fibonacci(k - 1) + fibonacci(k - 2));
  }

  // repaired: 832040
  static Object recursiveComputation() {
    return fibonacci(30);
  }

  // repaired: {a=null, seen=a}
  static Object computationThatGivesNull() {
    Map<String, String> map = new TreeMap<>();
    String name = "a";
    map.computeIfAbsent(
        name,
        key -> {
          // finding: [MutationDuringIteration] 'map' is changed by put() while computeIfAbsent() on line 90 computes a value for it, which can throw or corrupt the map (sure fix: use get and put)
          map.put("seen", key);
          return null;
        });
    return map.containsKey(name) ? "stored" : "{a=null, " + map.toString().substring(1);
  }

  // repaired: a1b2
  static Object accessOrder() {
    Map<String, Integer> cache = new LinkedHashMap<>(4, 1f, true);
    cache.put("a", 1);
    cache.put("b", 2);
    String text = "";
    for (String key : cache.keySet()) {
      // finding: [MutationDuringIteration] 'cache' is access-ordered, and is reordered by get() while the loop on line 106 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over the entries)
      text += key + cache.get(key);
    }
    return text;
  }

  static class Tree {
    record Node(String id, String parent) {}

    private final Map<String, Node> nodes = new HashMap<>();

    Node ensure(String id) {
      return nodes.computeIfAbsent(id, key -> new Node(key, ""));
    }

    void addParents() {
      for (Node node : nodes.values()) {
        // finding: [MutationDuringIteration] 'nodes' is changed by ensure() while the loop on line 123 iterates over it; the next step can throw ConcurrentModificationException; collect the changes, and make them afterwards
        ensure(node.parent());
      }
    }
  }
}

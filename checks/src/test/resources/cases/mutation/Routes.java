import com.google.common.collect.*;
import java.util.*;
import java.util.function.Consumer;

class Routes {
  private final Map<String, Integer> stock = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
  private final Set<String> names = stock.keySet();
  private final List<Handle> handles = new ArrayList<>();
  private final List<Consumer<Routes>> listeners = new ArrayList<>();

  Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  void sell(String name) {
    forget(stock, name);
  }

  static <K> void forget(Map<K, ?> map, K key) {
    map.remove(key);
  }

  // repaired: {}
  static Object getterViewAndHelpers() {
    Routes shop = new Routes();
    for (String name : shop.names()) {
      // finding: [MutationDuringIteration] 'shop.names()' is changed by sell() while the loop on line 26 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      shop.sell(name);
    }
    return shop.stock;
  }

  class Handle {
    void close() {
      handles.remove(this);
    }
  }

  // repaired: 0
  static Object innerClass() {
    Routes owner = new Routes();
    for (int i = 0; i < 3; i++) {
      owner.handles.add(owner.new Handle());
    }
    // finding: [MutationDuringIteration] 'owner.handles' is changed by close() while forEach() on line 46 iterates over it, which can throw ConcurrentModificationException (sure fix: iterate over a copy)
    owner.handles.forEach(Handle::close);
    return owner.handles.size();
  }

  void fire() {
    for (Consumer<Routes> listener : listeners) {
      // finding: [MutationDuringIteration] 'listeners' is changed by accept() while the loop on line 51 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, which lacks what the loop stores)
      listener.accept(this);
    }
  }

  // repaired: 4
  static Object listenerThatSubscribes() {
    Routes bus = new Routes();
    for (int i = 0; i < 2; i++) {
      bus.listeners.add(source -> bus.listeners.add(other -> {}));
    }
    bus.fire();
    return bus.listeners.size();
  }

  void eachName(Consumer<String> action) {
    for (String name : names) {
      // finding: [MutationDuringIteration] 'names' is changed by accept() while the loop on line 68 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
      action.accept(name);
    }
  }

  // repaired: {}
  static Object functionPassedToLoopingHelper() {
    Routes shop = new Routes();
    shop.eachName(name -> shop.sell(name));
    return shop.stock;
  }

  static class Node {
    final List<Node> children = new ArrayList<>();
    Node parent;

    void detach() {
      parent.children.remove(this);
    }

    void prune() {
      for (Node child : children) {
        // finding: [MutationDuringIteration] 'children' is changed by detach() while the loop on line 90 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
        child.detach();
      }
    }

    void clearBelow() {
      for (Node child : children) {
        child.clearBelow();
        child.children.clear();
      }
      children.clear();
    }
  }

  static class Bag implements Iterable<String> {
    private final List<String> items = new ArrayList<>();

    @Override
    public Iterator<String> iterator() {
      return items.iterator();
    }

    void drain() {
      for (String item : this) {
        // finding: [MutationDuringIteration] 'this' is changed by remove() while the loop on line 114 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: make the changes afterwards)
        items.remove(item);
      }
    }
  }

  // repaired: [b]
  static Object guavaDifference() {
    Set<String> have = new TreeSet<>(List.of("a", "b", "c"));
    for (String extra : Sets.difference(have, Set.of("b"))) {
      // finding: [MutationDuringIteration] 'have' is changed by remove() while the loop on line 124 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      have.remove(extra);
    }
    return have;
  }

  // repaired: {}
  static Object multimapBuckets() {
    Multimap<String, Integer> map = TreeMultimap.create(ImmutableMultimap.of("a", 1, "b", 2));
    for (Collection<Integer> bucket : map.asMap().values()) {
      // finding: [MutationDuringIteration] 'map' is changed by clear() while the loop on line 134 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      bucket.clear();
    }
    return map;
  }

  // repaired: {}
  static Object tableRow() {
    Table<String, String, Integer> table = TreeBasedTable.create();
    List.of("x", "y", "z").forEach(column -> table.put("r", column, 1));
    for (String column : table.row("r").keySet()) {
      // finding: [MutationDuringIteration] 'table' is changed by remove() while the loop on line 145 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      table.remove("r", column);
    }
    return table;
  }

  // repaired: []
  static Object chunks() {
    List<Integer> pending = Lists.newArrayList(1, 2, 3, 4, 5);
    for (List<Integer> chunk : Lists.partition(pending, 2)) {
      // finding: [MutationDuringIteration] 'pending' is changed by removeAll() while the loop on line 155 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
      pending.removeAll(Set.copyOf(chunk));
    }
    return pending;
  }

  // repaired: {c=3}
  static Object headMap() {
    TreeMap<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3));
    Consumer<String> drop = key -> map.remove(key);
    for (String key : map.headMap("c").keySet()) {
      // finding: [MutationDuringIteration] 'map' is changed by accept() while the loop on line 166 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      drop.accept(key);
    }
    return map;
  }

  static void bucketOfPlainMap(Map<String, List<String>> groups, String key) {
    for (String member : groups.get(key)) {
      // finding: [MutationDuringIteration] 'groups.get(key)' is changed by add() while the loop on line 174 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      groups.get(key).add(member + "!");
    }
  }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import lib.Bag;
import lib.Checks;
import lib.Key;
import lib.Order;
import lib.Vector;

class CouldBeRight extends lib.Base {
  private final Map<Order, String> concurrent = new ConcurrentHashMap<>();
  private final Map<Order, String> spelledOut = new ConcurrentHashMap<Order, String>(Order.LIMIT);
  private final Set<Order> overAMap = Collections.newSetFromMap(new ConcurrentHashMap<>());
  private final List<Order> copied = new CopyOnWriteArrayList<>(Order.all());
  private final Set<String> fromAFactory = Bag.newSet();
  private final List<String> ofAnUnknownClass = new Bag<>();
  private final Map<String, List<String>> holdingUnknowns = new HashMap<>();

  void collectionsThatMayNotMind() {
    for (Order order : concurrent.keySet()) concurrent.remove(order);
    for (Order order : spelledOut.keySet()) spelledOut.remove(order);
    for (Order order : overAMap) overAMap.remove(order);
    for (Order order : copied) copied.remove(order);
    for (String name : fromAFactory) fromAFactory.remove(name);
    for (String name : ofAnUnknownClass) ofAnUnknownClass.remove(name);
  }

  void aValueThatMayNotMind(String key) {
    List<String> names = holdingUnknowns.computeIfAbsent(key, unused -> new Bag<>());
    for (String name : names) names.remove(name);
  }

  void aCollectorThatMayNotMind(List<Order> orders) {
    Map<Key, Order> byKey = orders.stream().collect(Collectors.toConcurrentMap(Order::key, order -> order));
    for (Key key : byKey.keySet()) byKey.remove(key);
  }

  void aSourceThatMayBeACopy(List<String> names) {
    for (String name : Bag.snapshot(names)) names.remove(name);
  }

  void aCallThatMayNotReturn(List<String> names) {
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
        Checks.fail("empty");
      }
    }
  }

  void anImportThatHidesTheJdksClass(Vector<String> names) {
    for (String name : names) names.remove(name);
  }

  void anOverloadThatCannotBeTold(List<String> names) {
    for (String name : names) handle(names, Order.parse(name));
  }

  private void handle(List<String> names, Order order) {
    names.clear();
  }

  private void handle(List<String> names, Key key) {}

  void aCopyThatUnknownCodeMayNeed(List<String> names) {
    for (String name : new ArrayList<>(names)) Checks.visit(names, name);
    for (String name : new ArrayList<>(names)) new Checks(names);
  }

  static class OwnMap extends Bag<String> implements Map<String, String> {
    void prune() {
      for (String key : keySet()) remove(key);
    }
  }

  private final Map<Key, List<String>> filledElsewhere = Bag.newMultimap();
  private final List<String> own = new ArrayList<>();

  void aValueThatUnknownCodeMade(Key key) {
    List<String> names = filledElsewhere.get(key);
    for (String name : names) names.remove(name);
  }

  void anOverloadThatMayBeInherited() {
    for (String name : own) drop(Key.of(name));
  }

  private void drop(String name) {
    own.remove(name);
  }

  class Inner extends Bag<String> {
    void aMethodThatMayBeInherited() {
      for (String name : CouldBeRight.this.own) drop(name);
    }
  }

  void aCursorThatMayGoBack(Iterator<String> names) {
    while (names.hasNext()) names.next().trim();
    ((lib.Resettable<String>) names).reset();
    while (names.hasNext()) names.next().trim();
  }

  void aRemovalThatMayBeMadeUpFor(List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty()) {
        names.remove(i);
        Bag.insert(names, i, "-");
      }
    }
  }

  static class Locking {
    private final List<String> names = new ArrayList<>();

    @lombok.Synchronized
    void add(String name) {
      names.add(name);
    }

    int letters() {
      int letters = 0;
      for (String name : new ArrayList<>(names)) letters += name.length();
      return letters;
    }
  }

  static class Tagged extends Key {
    Optional<String> tag;
  }

  boolean aClassThatMayBeAnything(List<Key> keys, Map.Entry<Key, String> entry, List<Tagged> tagged, Optional<Tagged> one) {
    return keys.contains(entry) || Order.first().equals(entry) || tagged.contains(one);
  }
}

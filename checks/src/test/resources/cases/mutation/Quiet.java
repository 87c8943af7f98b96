import com.google.common.collect.*;
import java.util.*;
import java.util.concurrent.*;

class Quiet {
  private List<String> items = new ArrayList<>();
  private final List<String> later = new ArrayList<>();
  private final Collection<String> shared;
  private final Map<String, List<String>> byTopic = new HashMap<>();
  private boolean busy;
  private boolean stopped;

  Quiet() {
    this(new CopyOnWriteArrayList<>());
  }

  private Quiet(Collection<String> shared) {
    this.shared = shared;
  }

  void leaves(List<String> list, int mode) {
    outer:
    for (String s : list) {
      switch (mode) {
        case 0 -> {
          list.remove(s);
          break outer;
        }
        case 1 -> {
          list.clear();
          throw new IllegalStateException();
        }
        default -> {
          if (list.remove(s + "!")) {
            return;
          }
        }
      }
    }
  }

  boolean take(String s) {
    if (s.isEmpty()) {
      return false;
    }
    items.remove(s);
    return true;
  }

  void stop(String s) {
    items.remove(s);
    stopped = true;
  }

  void drop(String s, boolean really) {
    if (really) {
      items.remove(s);
    }
  }

  void dropSafely(String s) {
    if (busy) {
      later.add(s);
    } else {
      items.remove(s);
    }
  }

  void dropFromCopy(String s) {
    items = new ArrayList<>(items);
    items.remove(s);
  }

  void helpersThatTell() {
    for (String s : items) {
      if (take(s)) {
        break;
      }
    }
    for (String s : items) {
      stop(s);
      if (stopped) {
        break;
      }
    }
  }

  void watchesTheSize() {
    int before = items.size();
    for (String s : items) {
      take(s);
      if (items.size() != before) {
        break;
      }
    }
  }

  void otherSignals(List<String> list, List<String> taken) {
    var done = new java.util.concurrent.atomic.AtomicBoolean();
    for (String s : list) {
      if (s.isEmpty()) {
        list.remove(s);
        done.set(true);
      }
      if (done.get()) {
        break;
      }
    }
    for (String s : list) {
      boolean gone = s.isEmpty() && list.remove(s);
      if (gone) {
        break;
      }
    }
    for (String s : list) {
      if (s.isEmpty()) {
        list.remove(s);
        taken.add(s);
      }
      if (!taken.isEmpty()) {
        return;
      }
    }
  }

  private boolean unsorted;

  String smallest() {
    if (later.isEmpty()) {
      later.add("");
    }
    if (unsorted) {
      later.sort(null);
      unsorted = false;
    }
    return later.get(0);
  }

  void lazyUpkeep() {
    smallest();
    for (String s : later) {
      System.out.println(s + smallest());
    }
  }

  void helpersThatHoldBack() {
    busy = true;
    for (String s : items) {
      drop(s, false);
      dropSafely(s);
    }
    busy = false;
    items.forEach(this::dropFromCopy);
  }

  void copiesOnFirstWrite(List<String> original) {
    List<String> list = original;
    for (String s : list) {
      if (list == original) {
        list = new ArrayList<>(list);
      }
      list.remove(s);
    }
  }

  void tolerantCollections(Set<TimeUnit> ignored) {
    for (String s : shared) {
      shared.remove(s);
    }
    Set<TimeUnit> units = EnumSet.allOf(TimeUnit.class);
    units.forEach(units::remove);
    byTopic.computeIfAbsent("a", topic -> new CopyOnWriteArrayList<>()).add("b");
    for (String s : byTopic.get("a")) {
      byTopic.get("a").remove(s);
    }
  }

  record User(String id, int age) {}

  void presentKeys(Map<String, Integer> map, Map<String, User> users, List<String> others) {
    map.put("total", 0);
    for (String key : map.keySet()) {
      map.put(key, 1);
      map.merge(key, 1, Integer::sum);
      map.merge("total", 1, Integer::sum);
      if (map.containsKey(key + "!")) {
        map.put(key + "!", 2);
      }
      for (String other : others) {
        map.merge(other, 1, Integer::sum);
      }
    }
    map.forEach((key, value) -> map.put(key, value + 1));
    map.entrySet().stream().map(Map.Entry::getKey).forEach(key -> map.put(key, 0));
    for (User user : users.values()) {
      users.put(user.id(), new User(user.id(), user.age() + 1));
    }
  }

  void otherBuckets(Multimap<String, String> map, Table<String, String, Integer> table) {
    for (String value : map.get("a")) {
      map.put("b", value);
    }
    for (String key : map.keySet()) {
      map.get(key).add("x");
    }
    for (var cell : table.cellSet()) {
      table.put(cell.getRowKey(), cell.getColumnKey(), 0);
    }
  }

  void counts(Multiset<String> bag) {
    for (Multiset.Entry<String> entry : bag.entrySet()) {
      bag.add(entry.getElement(), 2);
      bag.remove(entry.getElement(), 1);
    }
  }

  void notWhileReading(List<String> list, Executor executor) {
    list.stream().sorted().forEach(list::remove);
    for (String s : list) {
      list.set(0, s);
      executor.execute(() -> list.remove(s));
    }
  }

  void takenOutFirst(Map<String, Set<String>> groups) {
    Set<String> old = groups.get("a");
    groups.remove("a");
    for (String s : old) {
      groups.computeIfAbsent("a", key -> new HashSet<>()).add(s);
    }
  }

  private void record(String item, List<String> sink) {
    if (sink == null) {
      later.add(item);
    }
  }

  void helperIsGivenANewObject() {
    for (String item : later) {
      List<String> sink = new ArrayList<>();
      record(item, sink);
    }
  }

  void shortensPaths(Map<String, String> parents, String root) {
    for (String start : parents.keySet()) {
      String at = start;
      while (!at.equals(root)) {
        String parent = parents.get(at);
        parents.put(at, root);
        at = parent;
      }
    }
  }

  void keepsOnePerKey(ListMultimap<String, String> declarations) {
    for (String name : declarations.keySet()) {
      List<String> same = declarations.get(name);
      while (same.size() > 1) {
        same.remove(1);
      }
    }
  }

  static class Registry {
    private static final String ROOT = "/";
    private final Map<String, Thread> byName = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> numbered = new ArrayList<>();

    Registry() {
      number(ROOT);
    }

    Thread register(Thread thread) {
      return byName.computeIfAbsent(thread.getName().strip(), name -> thread);
    }

    void refresh() {
      for (Thread thread : byName.values()) {
        register(thread).interrupt();
      }
    }

    int number(String path) {
      Integer known = numbers.get(path);
      if (known == null) {
        known = numbered.size();
        numbered.add(path);
        numbers.put(path, known);
      }
      return known;
    }

    void print() {
      for (String path : numbered) {
        System.out.println(path + number(ROOT));
      }
    }
  }

  static class Deferred {
    private final List<String> early = new ArrayList<>();
    private boolean ready;

    void register(String name) {
      if (!ready) {
        early.add(name);
        return;
      }
      System.out.println(name);
    }

    void start() {
      ready = true;
      replay();
    }

    private void replay() {
      for (String name : early) {
        register(name);
      }
    }
  }

  private final List<String> defaults = new ArrayList<>();

  private void addUnlessGiven(String mode, String... values) {
    if (values.length == 0 || mode.equals("always")) {
      defaults.add("none");
    }
  }

  void argumentsRuleTheChangeOut() {
    for (String value : defaults) {
      addUnlessGiven("once", value);
    }
  }
}

import com.google.common.collect.*;
import java.util.*;
import java.util.function.*;

/** Copies that do a job. Only one is reported. */
class NeededCopies {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> scores = new HashMap<>();
  private final Set<String> keys = scores.keySet();
  private final Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);
  private List<String> current = new ArrayList<>();

  void sourceChanges() {
    for (String name : new ArrayList<>(names)) {
      names.remove(name);
    }
    for (Map.Entry<String, Integer> entry : new LinkedHashMap<>(scores).entrySet()) {
      scores.remove(entry.getKey());
    }
    for (String name : new ArrayList<>(scores.keySet())) {
      keys.remove(name);
    }
    for (String name : names.toArray(new String[0])) {
      forget(names, name);
    }
    new ArrayList<>(names).forEach(names::add);
    names.addAll(new ArrayList<>(names));
  }

  private static void forget(Collection<String> all, String name) {
    all.remove(name);
  }

  void overwrittenAhead(int[] values, int[] maybeTheSame) {
    int index = 0;
    for (int value : values.clone()) {
      maybeTheSame[++index % values.length] = value;
    }
  }

  void parameterMayBeTheField(List<String> more) {
    for (String name : new ArrayList<>(more)) {
      names.add(name);
    }
  }

  void unseenCode(Consumer<String> listener) {
    new ArrayList<>(names).forEach(listener);
    for (String name : new ArrayList<>(names)) {
      hook(name);
    }
  }

  protected void hook(String name) {}

  void localThatEscapes(Consumer<List<Runnable>> registry) {
    List<Runnable> tasks = new ArrayList<>();
    registry.accept(tasks);
    new ArrayList<>(tasks).forEach(Runnable::run);
  }

  void localThatIsCaptured() {
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(tasks::clear);
    new ArrayList<>(tasks).forEach(Runnable::run);
  }

  void localThatEscapesInAnEarlierRound(Consumer<List<Runnable>> registry) {
    List<Runnable> tasks = new ArrayList<>();
    for (int round = 0; round < 2; round++) {
      new ArrayList<>(tasks).forEach(Runnable::run);
      registry.accept(tasks);
    }
  }

  String changedBeforeTheUse() {
    List<String> before = new ArrayList<>(names);
    names.clear();
    return String.join(",", before);
  }

  String reboundBeforeTheUse() {
    List<String> before = new ArrayList<>(current);
    current = new ArrayList<>();
    return String.join(",", before);
  }

  Supplier<String> readLater() {
    List<String> now = new ArrayList<>(names);
    return () -> String.join(",", now);
  }

  Object streamRunsLater() {
    return new ArrayList<>(names).stream().map(String::trim);
  }

  int lookupsReorder(Map<String, Integer> unknown) {
    int sum = 0;
    for (String key : new ArrayList<>(recent.keySet())) {
      sum += recent.get(key);
    }
    for (String key : new ArrayList<>(unknown.keySet())) {
      sum += unknown.get(key);
    }
    return sum;
  }

  void entriesOfTheCopy() {
    for (Map.Entry<String, Integer> entry : new LinkedHashMap<>(ImmutableMap.of("a", 1)).entrySet()) {
      entry.setValue(0);
    }
  }

  void otherElements(List<String> list, Set<String> set, String[] array, List<String> out) {
    String.join(",", new LinkedHashSet<>(list));
    String.join(",", new HashSet<>(set));
    String.join(",", new TreeSet<>(set));
    String.join(",", Arrays.copyOf(array, 3));
    String.join(",", list.toArray(new String[5]));
    String.join(",", List.copyOf(list));
    String.join(",", new ArrayList<>(Lists.transform(list, String::trim)));
  }

  void nullsAreRejectedBeforeAnyChange(List<String> unused) {
    for (String name : List.copyOf(current)) {
      names.add(name.trim());
    }
  }

  Object otherOverload(SortedSet<String> sorted) {
    return List.of(new TreeSet<>(new ArrayList<>(sorted)), new PriorityQueue<>(new ArrayList<>(sorted)));
  }

  List<Object> widerElements(List<String> list) {
    return new ArrayList<Object>(list).stream().toList();
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  int rawSource(List raw) {
    int letters = 0;
    for (String name : new ArrayList<String>(raw)) {
      letters += name.length();
    }
    return letters;
  }

  double convertedByHand(int[] counts) {
    double[] exact = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      exact[i] = counts[i];
    }
    double sum = 0;
    for (var each : exact) {
      sum += each / 2;
    }
    return sum;
  }

  final class Ticket {
    @Override
    public String toString() {
      tickets.remove(this);
      return "used";
    }
  }

  private final List<Ticket> tickets = new ArrayList<>();

  String changedByToString() {
    String text = "";
    for (Ticket ticket : new ArrayList<>(tickets)) {
      text += ticket;
    }
    return text;
  }

  void changedDeepInARecursion() {
    List<String> local = new ArrayList<>(names);
    for (String name : new ArrayList<>(local)) {
      swapAndClear(new ArrayList<>(), local, 1);
    }
  }

  private static void swapAndClear(List<String> one, List<String> other, int depth) {
    one.clear();
    if (depth > 0) {
      swapAndClear(other, one, depth - 1);
    }
  }

  void changedByACollector() {
    for (String name : new ArrayList<>(names)) {
      name.lines().collect(java.util.stream.Collectors.toCollection(() -> names));
    }
  }

  String authorKnowsOfThreads() {
    // The user interface thread adds names.
    return String.join(",", new ArrayList<>(names));
  }

  int comparatorKeepsEqualElements() {
    Set<String> all = new TreeSet<>((one, other) -> 1);
    all.addAll(names);
    int letters = 0;
    for (String name : new LinkedHashSet<>(all)) {
      letters += name.length();
    }
    return letters;
  }

  void lambdasNeedTheirTargetType() {
    for (Runnable task : new ArrayList<Runnable>(Arrays.asList(() -> {}, () -> {}))) {
      task.run();
    }
  }

  String declaredWithAnother() {
    List<String> copy = new ArrayList<>(names), none = List.of();
    return String.join(",", copy) + none;
  }

  String removalWouldLoseAComment() {
    return String.join(",", new ArrayList<>(/* in order of arrival */ names));
  }

  String concurrentSources(java.util.concurrent.BlockingQueue<String> queue, Vector<String> old) {
    return String.join(",", new ArrayList<>(queue)) + String.join(",", new ArrayList<>(old));
  }

  int copyKeepsWeakKeysAlive(WeakHashMap<String, Integer> weak) {
    int keys = 0;
    for (String key : new ArrayList<>(weak.keySet())) {
      keys += weak.containsKey(key) ? 1 : 0;
    }
    return keys;
  }

  Object wildcardWouldReachTheResult(List<? extends Number> numbers) {
    List<Number> all = new ArrayList<Number>(numbers).stream().toList();
    return all;
  }

  /** Shows that nothing in this file silences the check as a whole. */
  String control() {
    // finding: [CopyBeforeTraversal] 'names' is copied only to be read once by join() on line 247; nothing changes it meanwhile, so read it directly (sure fix: read the source directly)
    return String.join(",", new ArrayList<>(names));
  }

  int woven(List<String> members) {
    int count = 0;
    for (Object member : members.toArray()) {
      count += detach(member);
    }
    return count;
  }

  private static int detach(Object member) {
    throw new AssertionError();
  }
}

import com.google.common.collect.*;
import java.util.*;
import java.util.stream.*;

class DrainedIterators {
  static final List<String> WORDS = List.of("a", "b", "c");

  static Iterator<String> unrepeatable() {
    return new Scanner("a b c");
  }

  // repaired: 3[a, b, c]
  static Object countThenLoop() {
    Iterator<String> it = WORDS.iterator();
    int count = 0;
    while (it.hasNext()) {
      it.next();
      count++;
    }
    List<String> out = new ArrayList<>();
    // finding: [IteratorReuse] 'it' was drained by the loop on line 16, so nothing is left to read here (sure fix: start afresh from the source)
    while (it.hasNext()) {
      out.add(it.next());
    }
    return count + "" + out;
  }

  // repaired: [b, c][b, c]
  static Object headerStaysSkipped() {
    Iterator<String> it = WORDS.iterator();
    it.next();
    String shown = Iterators.toString(it);
    // finding: [IteratorReuse] 'it' was drained by toString() on line 32, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
    return shown + Lists.newArrayList(it);
  }

  static List<String> copy(Iterator<String> it, boolean debug, StringBuilder log) {
    if (debug) {
      log.append(ImmutableList.copyOf(it));
    }
    List<String> out = new ArrayList<>();
    // finding: [IteratorReuse] 'it' may have been drained by copyOf() on line 39, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    it.forEachRemaining(out::add);
    return out;
  }

  // repaired: [a, b, c]
  static Object debugBranch() {
    return copy(unrepeatable(), true, new StringBuilder());
  }

  // repaired: [1a, 1b, 1c, 2a, 2b, 2c]
  static Object innerLoop() {
    List<String> out = new ArrayList<>();
    final Iterator<String> inner = WORDS.iterator();
    for (int i = 1; i <= 2; i++) {
      // finding: [IteratorReuse] 'inner' was drained by the loop in an earlier round of the loop on line 56, so nothing is left to read here (sure fix: start afresh from the source)
      while (inner.hasNext()) {
        out.add(i + inner.next());
      }
    }
    return out;
  }

  // repaired: [c, a]
  static Object lookupInLambda() {
    Iterator<String> known = WORDS.iterator();
    // finding: [IteratorReuse] 'known' was already searched in an earlier call of the function on line 69, so this search misses the elements that were passed then (suggested fix: start afresh from the source; suggested fix: collect the elements once, which holds them all in memory)
    return Stream.of("c", "a").filter(w -> Iterators.contains(known, w)).toList();
  }

  static boolean has(Iterator<String> it, String wanted) {
    while (it.hasNext()) {
      if (it.next().equals(wanted)) {
        return true;
      }
    }
    return false;
  }

  // repaired: 2
  static Object lookupInHelper() {
    Iterator<String> known = unrepeatable();
    int hits = 0;
    for (String word : List.of("c", "a")) {
      // finding: [IteratorReuse] 'known' was already searched in an earlier round of the loop on line 85, so this search misses the elements that were passed then (suggested fix: collect the elements once, which holds them all in memory)
      if (has(known, word)) {
        hits++;
      }
    }
    return hits;
  }

  static int failures;

  static void send(List<String> batch, List<String> sent) {
    if (failures++ % 2 == 0) {
      throw new IllegalStateException("busy");
    }
    sent.addAll(batch);
  }

  // repaired: [a, b, c]
  static Object retryAfterUncheckedFailure() {
    Iterator<String> it = unrepeatable();
    List<String> sent = new ArrayList<>();
    while (true) {
      try {
        // finding: [IteratorReuse] 'it' was drained by newArrayList() in an earlier round of the loop on line 107, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
        send(Lists.newArrayList(it), sent);
        return sent;
      } catch (IllegalStateException busy) {
        sent.clear();
      }
    }
  }

  static List<String> validated(Iterator<String> it) {
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        return List.of();
      }
    }
    // finding: [IteratorReuse] 'it' was drained by the loop on line 119, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    return Lists.newArrayList(it);
  }

  // repaired: [a, b, c]
  static Object validateThenCopy() {
    return validated(unrepeatable());
  }

  // repaired: 3 a
  static Object stepAfterDrain() {
    Enumeration<String> names = Collections.enumeration(WORDS);
    int size = Collections.list(names).size();
    // finding: [IteratorReuse] 'names' was drained by list() on line 136, so nothing is left to read here (suggested fix: start afresh from the source; suggested fix: collect the elements once, which holds them all in memory)
    return size + " " + (names.hasMoreElements() ? names.nextElement() : "none");
  }

  static long weigh(PrimitiveIterator.OfInt values) {
    long sum = 0;
    while (values.hasNext()) {
      sum += values.nextInt();
    }
    // finding: [IteratorReuse] 'values' was drained by the loop on line 143, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
    while (values.hasNext()) {
      sum += 10L * values.nextInt();
    }
    return sum;
  }

  // repaired: 33
  static Object primitives() {
    return weigh(IntStream.of(1, 2).iterator());
  }

  // repaired: [a, b, c, a, b, c]
  static Object spliterator() {
    Spliterator<String> parts = WORDS.spliterator();
    List<String> out = new ArrayList<>();
    while (parts.tryAdvance(out::add)) {}
    // finding: [IteratorReuse] 'parts' was drained by the loop on line 162, so nothing is left to read here (sure fix: start afresh from the source)
    parts.forEachRemaining(out::add);
    return out;
  }

  // repaired: 3[a, b, c]
  static Object sourceChangesMeanwhile() {
    List<String> words = new ArrayList<>(WORDS);
    Iterator<String> it = words.iterator();
    int size = Iterators.size(it);
    words = List.of("other");
    // finding: [IteratorReuse] 'it' was drained by size() on line 172, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory; suggested fix: start afresh from the source)
    return size + "" + Lists.newArrayList(it);
  }

  static final class Queue {
    private final Iterator<String> jobs;

    Queue(Iterator<String> jobs) {
      this.jobs = jobs;
    }

    int waiting() {
      return Iterators.size(jobs);
    }

    String all() {
      StringBuilder text = new StringBuilder();
      while (jobs.hasNext()) {
        text.append(jobs.next());
      }
      return text.toString();
    }
  }

  // repaired: 3abc
  static Object field() {
    Queue queue = new Queue(unrepeatable());
    // finding: [IteratorReuse] 'jobs' was drained by waiting() on line 202, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    return queue.waiting() + queue.all();
  }

  static Iterator<String> returnedAfterLogging(Iterator<String> it, StringBuilder log) {
    log.append(Iterators.size(it));
    // finding: [IteratorReuse] 'it' was drained by size() on line 206, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    return it;
  }

  static int noFixWhereACopyWouldSwallowRemovals(Iterator<String> it) {
    int size = Iterators.size(it);
    // finding: [IteratorReuse] 'it' was drained by size() on line 212, so nothing is left to read here; take a new iterator for each pass, or collect the elements once
    while (it.hasNext()) {
      if (it.next().isEmpty()) {
        it.remove();
      }
    }
    return size;
  }

  static int noFixWhereALibraryRemoves(Iterator<String> it) {
    int size = Iterators.size(it);
    // finding: [IteratorReuse] 'it' was drained by size() on line 223, so nothing is left to read here; take a new iterator for each pass, or collect the elements once
    Iterators.removeIf(it, String::isEmpty);
    return size;
  }

  static List<Number> wildcard(Iterator<? extends Number> it) {
    List<Number> out = new ArrayList<>();
    while (it.hasNext()) out.add(it.next());
    // finding: [IteratorReuse] 'it' was drained by the loop on line 231, so nothing is left to read here (suggested fix: collect the elements once, which holds them all in memory)
    while (it.hasNext()) out.add(it.next());
    return out;
  }
}

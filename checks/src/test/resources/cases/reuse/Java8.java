// release: 8
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Java8 {
  static String describe(Stream<? extends Number> values) {
    long count = values.count();
    // finding: [StreamReuse] 'values' is already spent by count() on line 8; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return count + " " + values.mapToInt(Number::intValue).sum();
  }

  // repaired: 2 3
  static Object collectsWithoutToList() {
    return describe(Stream.of(1, 2));
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  static void rawTypes(List in, List out, Iterator given) {
    Iterator it = in.iterator();
    while (it.hasNext()) {
      if (((String) it.next()).length() > 1) {
        // finding: [DoubleNext] 'it.next()' takes another element, not the one taken on line 22; that skips elements and can throw NoSuchElementException (suggested fix: take the element once)
        out.add((String) it.next());
      }
    }
    // finding: [IteratorReuse] 'it' was drained by the loop on line 21, so nothing is left to read here (sure fix: start afresh from the source)
    while (it.hasNext()) out.add(it.next());
    given.forEachRemaining(out::add);
    // finding: [IteratorReuse] 'given' was drained by forEachRemaining() on line 29, so nothing is left to read here; take a new iterator for each pass, or collect the elements once
    given.forEachRemaining(out::add);
  }

  final long inInitializer;

  {
    IntStream digits = IntStream.range(0, 10);
    // finding: [StreamReuse] 'digits' is already spent by count() on line 39; using it again throws IllegalStateException (sure fix: start afresh from the source)
    inInitializer = digits.count() + digits.sum();
  }

  // finding: [StreamReuse] 'values' is already spent by sum() on line 43; using it again throws IllegalStateException; open a new stream for each use, or collect the elements once
  static final ToLongFunction<IntStream> MEAN = values -> values.sum() / values.count();

  // repaired: [a, b, a, b]
  static Object forHeader() {
    List<String> words = Arrays.asList("a", "b");
    List<String> out = new ArrayList<>();
    Iterator<String> it;
    for (it = words.iterator(); it.hasNext(); ) out.add(it.next());
    // finding: [IteratorReuse] 'it' was drained by the loop on line 50, so nothing is left to read here (sure fix: start afresh from the source)
    for (; it.hasNext(); ) out.add(it.next());
    return out;
  }

  // repaired: [a, b, a, b]
  static Object doWhile() {
    List<String> out = new ArrayList<>();
    Iterator<String> it = Arrays.asList("a", "b").iterator();
    do {
      out.add(it.next());
    } while (it.hasNext());
    // finding: [IteratorReuse] 'it' was drained by the loop on line 60, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
    it.forEachRemaining(out::add);
    return out;
  }

  // repaired: [a, b, a, b]
  static Object adapterThenLoop() {
    List<String> out = new ArrayList<>();
    Iterator<String> it = Arrays.asList("a", "b").iterator();
    for (String word : (Iterable<String>) () -> it) out.add(word);
    // finding: [IteratorReuse] 'it' was drained by the loop on line 72, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
    while (it.hasNext()) out.add(it.next());
    return out;
  }

  // repaired: [2, 2]
  static Object capturedInAClass() {
    Stream<String> words = Stream.of("a", "b");
    Supplier<Long> count = () -> words.count();
    // finding: [StreamReuse] 'words' is already spent by get() on line 83; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return Arrays.asList(count.get(), count.get());
  }

  // repaired: 4
  static Object aliasOfAStream() {
    Stream<String> words = Stream.of("a", "b");
    Stream<String> same = words;
    // finding: [StreamReuse] 'words' is already spent by count() on line 91; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return words.count() + same.count();
  }

  // repaired: 4
  static Object reassignedThenUsedTwice() {
    Stream<String> words = Stream.of("a", "b", "");
    words = words.filter(w -> !w.isEmpty());
    long count = words.count();
    // finding: [StreamReuse] 'words' is already spent by count() on line 98; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
    return count + words.count();
  }

  // repaired: [b]
  static Object lastPassIsReassigned() {
    Stream<String> words = Arrays.asList("a", "b").stream();
    long count = words.count();
    // finding: [StreamReuse] 'words' is already spent by count() on line 106; using it again throws IllegalStateException (suggested fix: start afresh from the source)
    words = words.skip(count - 1);
    return words.collect(Collectors.toList());
  }

  static long reassignedInLoop(List<List<String>> pages) {
    Stream<String> page = Stream.of("first");
    long total = 0;
    for (List<String> next : pages) {
      total += page.count();
      page = next.stream();
    }
    return total + page.count();
  }

  static void renewedByFlag(List<String> words, List<String> out, boolean log) {
    Iterator<String> it = words.iterator();
    boolean spent = false;
    if (log) {
      it.forEachRemaining(System.out::println);
      spent = true;
    }
    if (spent) {
      it = words.iterator();
    }
    it.forEachRemaining(out::add);
  }

  static void lastRoundTakesAll(Iterator<String> it, List<List<String>> groups) {
    for (int i = 0; i < groups.size(); i++) {
      boolean last = i == groups.size() - 1;
      if (last) {
        it.forEachRemaining(groups.get(i)::add);
      }
    }
  }

  static void helperAlwaysEnds(Stream<String> words, boolean bad) {
    if (bad) {
      reject(words.count());
    }
    words.forEach(System.out::println);
  }

  static void reject(long count) {
    throw new IllegalArgumentException("" + count);
  }

  static long buildingCannotFail(Stream<String> words) {
    long count;
    try {
      words = words.skip(1);
    } finally {
      count = words.count();
    }
    return count;
  }

  static int passThatCannotFail(Iterator<Integer> it) {
    int sum = 0;
    try {
      while (it.hasNext()) sum += it.next();
    } finally {
      // finding: [IteratorReuse] 'it' was drained by the loop on line 168, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
      while (it.hasNext()) sum -= it.next();
    }
    return sum;
  }
}

import java.io.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class SpentStreams {
  static final List<String> WORDS = List.of("a", "bb", "ccc");

  // repaired: 2[bb, ccc]
  static Object twoTerminals() {
    Stream<String> longer = WORDS.stream().filter(w -> w.length() > 1);
    long count = longer.count();
    // finding: [StreamReuse] 'longer' is already spent by count() on line 12; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return count + "" + longer.toList();
  }

  // repaired: [bb]
  static Object droppedResults() {
    Stream<String> words = WORDS.stream();
    words.skip(1);
    // finding: [StreamReuse] 'words' is already spent by skip() on line 20, whose result is dropped; using it again throws IllegalStateException (sure fix: go on with the result)
    words.filter(w -> w.length() < 3).sorted();
    return words.toList();
  }

  // repaired: [a]
  static Object droppedResultOfFinal() {
    final Stream<String> words = WORDS.stream();
    words.limit(1);
    // finding: [StreamReuse] 'words' is already spent by limit() on line 29, whose result is dropped; using it again throws IllegalStateException (sure fix: go on with the result)
    return words.toList();
  }

  static Object droppedResultOfAnotherType(Stream<String> words) {
    words.map(String::length);
    // finding: [StreamReuse] 'words' is already spent by map() on line 35, whose result is dropped; using it again throws IllegalStateException; go on with that result instead
    return words.toList();
  }

  // repaired: 3 calls, 3[a, bb, ccc]
  static Object sideEffectsRunOnce() {
    int[] calls = {0};
    Stream<String> words = WORDS.stream().filter(w -> ++calls[0] > 0);
    long count = words.count();
    // finding: [StreamReuse] 'words' is already spent by count() on line 44; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    List<String> all = words.toList();
    return calls[0] + " calls, " + count + all;
  }

  // repaired: 2[x, y] closed
  static Object resourceStaysClosed() {
    StringBuilder log = new StringBuilder();
    BufferedReader reader = new BufferedReader(new StringReader("x\ny"));
    try (Stream<String> lines = reader.lines().onClose(() -> log.append(" closed"))) {
      log.append(lines.count());
      // finding: [StreamReuse] 'lines' is already spent by count() on line 55; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
      log.append(lines.toList());
    }
    return log;
  }

  // repaired: [1, 1]
  static Object lambdaParameterWouldClash() {
    Stream<String> words = WORDS.stream().filter(w -> !w.isEmpty());
    List<Long> counts = new ArrayList<>();
    for (String w : List.of("a", "bb")) {
      // finding: [StreamReuse] 'words' is already spent by filter() in an earlier round of the loop on line 66; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
      counts.add(words.filter(w::equals).count());
    }
    return counts;
  }

  // repaired: [1a, 1bb, 1ccc, 2a, 2bb, 2ccc]
  static Object crossProduct() {
    Stream<String> words = WORDS.stream();
    // finding: [StreamReuse] 'words' is already spent by map() in an earlier call of the function on line 77; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return Stream.of(1, 2).flatMap(n -> words.map(w -> n + w)).toList();
  }

  // repaired: 6
  static Object flattenedAgain() {
    Stream<String> words = WORDS.stream();
    // finding: [StreamReuse] 'words' is already spent by flatMap() in an earlier call of the function on line 84; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return Stream.of(1, 2).flatMap(n -> words).toList().size();
  }

  // repaired: 3
  static Object afterClose() {
    Stream<String> words = WORDS.stream();
    words.close();
    // finding: [StreamReuse] 'words' is already closed by close() on line 90; using it again throws IllegalStateException (sure fix: start afresh from the source)
    return words.count();
  }

  static long afterTry(Stream<String> words) {
    try (words) {
      System.out.println("open");
    }
    // finding: [StreamReuse] 'words' is already closed by the try statement on line 96; using it again throws IllegalStateException; open a new stream for each use, or collect the elements once
    return words.count();
  }

  static double mean(DoubleStream values, boolean verbose) {
    if (verbose) {
      System.out.println(values.parallel().count());
    }
    // finding: [StreamReuse] 'values' may be already spent by count() on line 105; using it again throws IllegalStateException (sure fix: collect the elements in this branch, and go on with those)
    return values.average().orElse(0);
  }

  // repaired: 2[1, 2.5]
  static Object elementTypeSurvives() {
    Stream<Number> numbers = Stream.of(1, 2.5);
    long count = numbers.count();
    // finding: [StreamReuse] 'numbers' is already spent by count() on line 114; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    List<Number> all = numbers.toList();
    return count + "" + all;
  }

  static final class Report {
    private final Stream<String> rows;

    Report(List<String> rows) {
      this.rows = rows.stream();
    }

    long size() {
      return rows.count();
    }

    String text() {
      return rows.collect(Collectors.joining());
    }
  }

  // repaired: 3abbccc
  static Object field() {
    Report report = new Report(WORDS);
    // finding: [StreamReuse] 'rows' is already spent by size() on line 140; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
    return report.size() + report.text();
  }

  record Page(Stream<String> lines) {}

  // repaired: 3a
  static Object accessor() {
    Page page = new Page(WORDS.stream());
    long count = page.lines().count();
    // finding: [StreamReuse] 'page.lines()' is already spent by count() on line 148; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return count + page.lines().findFirst().orElseThrow();
  }

  static Object endlessIsNeverCollected(Random random) {
    IntStream dice = random.ints(1, 7);
    int first = dice.limit(2).sum();
    // finding: [StreamReuse] 'dice' is already spent by limit() on line 155; using it again throws IllegalStateException; open a new stream for each use, or collect the elements once
    return first + dice.limit(3).sum();
  }

  static long fallback(Stream<String> words) {
    try {
      return words.mapToLong(Long::parseLong).sum();
    } catch (NumberFormatException e) {
      // finding: [StreamReuse] 'words' is already spent by mapToLong() on line 162; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
      return words.count();
    }
  }

  // repaired: 2
  static Object firstPassChangesTheElements() {
    List<StringBuilder> notes = List.of(new StringBuilder(), new StringBuilder());
    Stream<StringBuilder> blank = notes.stream().filter(note -> note.length() == 0);
    blank.forEach(note -> note.append("seen"));
    // finding: [StreamReuse] 'blank' is already spent by forEach() on line 173; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
    return blank.count();
  }

  // repaired: 3[a, bb, ccc]
  static Object statefulFunctionInAVariable() {
    Set<String> seen = new HashSet<>();
    Predicate<String> isNew = seen::add;
    Stream<String> words = WORDS.stream().filter(isNew);
    // finding: [StreamReuse] 'words' is already spent by count() on line 184; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return words.count() + "" + words.toList();
  }

  // repaired: [ccc]
  static Object droppedResultOfCaptured() {
    Stream<String> words = WORDS.stream();
    words.skip(2);
    Supplier<Object> all = () -> words.toList();
    // finding: [StreamReuse] 'words' is already spent by skip() on line 190, whose result is dropped; using it again throws IllegalStateException (suggested fix: go on with the result)
    return all.get();
  }

  static void sameConditionTwice(Stream<String> words, boolean verbose) {
    if (verbose) {
      System.out.println(words.count());
    }
    if (verbose) {
      // finding: [StreamReuse] 'words' is already spent by count() on line 198; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
      words.forEach(System.out::println);
    }
  }

  static Stream<String> noFixWhereTheCallerCloses(BufferedReader reader) {
    Stream<String> lines = reader.lines();
    System.out.println(lines.count());
    // finding: [StreamReuse] 'lines' is already spent by count() on line 208; using it again throws IllegalStateException; open a new stream for each use, or collect the elements once
    return lines.map(String::trim);
  }

  record Span(int low, int high) {
    Span(IntStream values) {
      // finding: [StreamReuse] 'values' is already spent by min() on line 216; using it again throws IllegalStateException; open a new stream for each use, or collect the elements once
      this(values.min().orElse(0), values.max().orElse(0));
    }
  }

  static String listIsNotCopiedAgain(Stream<String> words) {
    int size = words.toArray().length;
    // finding: [StreamReuse] 'words' is already spent by toArray() on line 221; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return size + " " + words.toList();
  }
}

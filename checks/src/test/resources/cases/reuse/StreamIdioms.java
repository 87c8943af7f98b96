import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StreamIdioms {
  List<String> reassigned(Stream<String> words, List<Predicate<String>> tests) {
    for (Predicate<String> test : tests) {
      words = words.filter(test);
    }
    return words.toList();
  }

  long closedAfterUse(Stream<String> words) {
    words.onClose(() -> {});
    words.parallel();
    try {
      return words.count();
    } finally {
      words.close();
    }
  }

  void correlated(Stream<String> words, int mode) {
    if (mode == 1) {
      words.forEach(System.out::println);
    }
    if (mode == 2) {
      words.forEach(System.err::println);
    }
  }

  void oneRoundOnly(Stream<String> words, List<String> names, String wanted) {
    for (String name : names) {
      if (name.equals(wanted)) {
        words.forEach(System.out::println);
      }
    }
  }

  void cachedInLoop(Stream<String> words, List<String> names) {
    List<String> cache = null;
    for (String name : names) {
      if (cache == null) {
        cache = words.toList();
      }
      System.out.println(cache.contains(name));
    }
  }

  long atMostOnce(Stream<String> words, Optional<String> name) {
    return name.map(n -> words.filter(n::equals).count()).orElse(0L);
  }

  long eitherCallback(Stream<String> words, Optional<String> name) {
    return name.map(n -> words.filter(n::equals).count()).orElseGet(() -> words.count());
  }

  void printIf(boolean wanted, Stream<String> words) {
    if (wanted) {
      words.forEach(System.out::println);
    }
  }

  void conditionsInHelpers(Stream<String> words, boolean early) {
    printIf(early, words);
    printIf(!early, words);
  }

  void conditionOnBothSides(Stream<String> words, boolean early) {
    printIf(early, words);
    if (!early) {
      words.forEach(System.err::println);
    }
  }

  private Stream<String> pending = Stream.empty();

  private long flush() {
    long count = pending.count();
    pending = Stream.empty();
    return count;
  }

  long fieldIsRenewed() {
    return flush() + flush();
  }

  private Stream<String> source = Stream.of("a");
  private List<String> loaded;

  private List<String> load() {
    if (loaded == null) {
      loaded = source.toList();
    }
    return loaded;
  }

  int memoized() {
    return load().size() + load().size();
  }

  long streamsOfStreams(Stream<Stream<String>> all) {
    return all.flatMap(each -> each).count();
  }

  void expectsTheFailure(Stream<String> words) {
    words.count();
    try {
      words.count();
      throw new AssertionError();
    } catch (IllegalStateException expected) {
      System.out.println("spent");
    }
  }

  void relatedConditions(Stream<String> words, String format, Object sink) {
    if (format.equals("csv") && sink instanceof Appendable) {
      words.forEach(System.out::println);
    }
    if ("json".equalsIgnoreCase(format)) {
      words.forEach(System.err::println);
    }
  }

  private int turn;

  private long nextCount(List<Stream<String>> all) {
    return all.get(turn++).count();
  }

  long eachInTurn(List<Stream<String>> all) {
    return nextCount(all) + nextCount(all);
  }

  abstract static class Reloading {
    protected Stream<String> rows;

    abstract void reload();

    long twice() {
      long before = rows.count();
      reload();
      return before + rows.count();
    }
  }

  static <T> T when(T call) {
    return call;
  }

  void stubbed(Stream<String> mock) {
    when(mock.count());
    when(mock.findFirst());
  }

  long renewedBeforeFinally(List<String> names, List<String> others) {
    long total = 0;
    Stream<String> stream = names.stream();
    for (int round = 0; round < 2; round++) {
      try {
        others.clear();
        stream = names.stream();
      } finally {
        total += stream.count();
      }
    }
    return total;
  }
}

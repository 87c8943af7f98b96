import java.nio.file.Path;
import java.util.*;
import java.util.function.*;

/** Code outside methods, raw types and recursion, under all checks at once. */
class OddPlaces {
  static final List<String> NAMES = new ArrayList<>(List.of("a", "b", "c"));

  static {
    for (String name : NAMES) {
      // finding: [MutationDuringIteration] 'NAMES' is changed by remove() while the loop on line 10 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: remove through the iterator; suggested fix: iterate over a copy)
      NAMES.remove(name);
    }
  }

  final List<String> items = new ArrayList<>();

  {
    Iterator<String> it = items.iterator();
    it.forEachRemaining(System.out::println);
    // finding: [IteratorReuse] 'it' was drained by forEachRemaining() on line 20, so nothing is left to read here (suggested fix: start afresh from the source; suggested fix: collect the elements once, which holds them all in memory)
    it.forEachRemaining(System.out::println);
  }

  final BiConsumer<List<String>, Set<Object>> inFieldLambda =
      (list, others) -> {
        for (Object other : others) {
          list.remove(other);
        }
      };

  final BiPredicate<List<Path>, String> suffix =
      (paths, end) -> paths.stream().anyMatch(path -> path.endsWith(end));

  final Consumer<Iterable<String>> twice =
      source -> {
        source.forEach(System.out::println);
        source.forEach(System.out::println);
      };

  enum Kind {
    ONE(new ArrayList<>(List.of(1))) {
      @Override
      void prune() {
        for (Integer number : numbers) {
          // finding: [MutationDuringIteration] 'numbers' is changed by add() while the loop on line 45 iterates over it; the next step can throw ConcurrentModificationException; check first that this collection and this argument were meant
          numbers.add(number);
        }
      }
    };

    final List<Integer> numbers;

    Kind(List<Integer> numbers) {
      this.numbers = numbers;
    }

    abstract void prune();
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  static void raw(List list, Map map) {
    for (Object each : list) {
      // finding: [MutationDuringIteration] 'list' is changed by remove() while the loop on line 63 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
      list.remove(each);
    }
    for (Iterator it = map.keySet().iterator(); it.hasNext(); ) {
      String key = (String) it.next();
      // finding: [MutationDuringIteration] 'map' is changed by remove() while the iterator 'it' taken on line 67 is in use; its next step can throw ConcurrentModificationException (sure fix: change the collection through the iterator)
      map.remove(key);
    }
  }

  List<String> itself() {
    return itself();
  }

  List<String> nothing(boolean really) {
    throw new UnsupportedOperationException();
  }

  void recursion(Iterator<String> it) {
    for (String s : itself()) {
      nothing(true).add(s);
      recursion(it);
    }
  }

  static final java.util.function.BiFunction<List<java.nio.file.Path>, String, Long> ENDING_WITH =
      (files, name) -> files.stream().filter(file -> file.endsWith(name)).count();

  static final java.util.function.Consumer<Iterable<String>> PRINT_TWICE =
      lines -> {
        lines.forEach(System.out::println);
        lines.forEach(System.out::println);
      };
}

import java.util.*;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Ways to an object that a look at names alone would lose. */
class Client {
  private final List<String> items = new ArrayList<>();

  void anIteratorClassOfAnyName(Rows rows, List<String> out) {
    rows.forEachRemaining(out::add);
    // finding: [IteratorReuse] 'rows' was drained by forEachRemaining() on line 10, so nothing is left to read here; take a new iterator for each pass, or collect the elements once
    rows.forEachRemaining(out::add);
  }

  long aFieldOfAnotherFile() {
    // finding: [StreamReuse] 'Rows.header' is already spent by count() on line 17; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return Rows.header.count() + Rows.header.count();
  }

  long anArrayElement(Stream<String>[] columns) {
    // finding: [StreamReuse] 'columns[0]' is already spent by count() on line 22; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return columns[0].count() + columns[0].count();
  }

  long aValueInAMap(Map<String, Stream<String>> columns, String name) {
    // finding: [StreamReuse] 'columns.get(name)' is already spent by count() on line 27; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return columns.get(name).count() + columns.get(name).count();
  }

  private List<String> locked() {
    synchronized (this) {
      return items;
    }
  }

  void aGetterThatReturnsFromABlock() {
    for (String item : items) {
      // finding: [MutationDuringIteration] 'items' is changed by remove() while the loop on line 37 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
      locked().remove(item);
    }
  }

  private static void visit(List<String> all, Consumer<String> action) {
    for (String each : all) {
      // finding: [MutationDuringIteration] 'all' is changed by accept() while the loop on line 44 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
      action.accept(each);
    }
  }

  void aFunctionThatChangesWhatItsHelperWalks() {
    visit(items, item -> items.remove(item));
  }

  void aLambdaParameter(List<String> names) {
    Consumer<List<String>> reset = list -> list.clear();
    for (String name : names) {
      // finding: [MutationDuringIteration] 'names' is changed by accept() while the loop on line 56 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy, skipping what was removed)
      reset.accept(names);
    }
  }
}

import java.util.*;

class PickUpAfterFailure {
  void inAHandler(Iterator<String> rows, List<Integer> parsed, List<String> rejected) {
    try {
      rows.forEachRemaining(row -> parsed.add(Integer.valueOf(row)));
    } catch (NumberFormatException e) {
      rows.forEachRemaining(rejected::add);
    }
  }

  void afterTheTry(Iterator<String> rows, List<Integer> parsed, List<String> rejected) {
    try { rows.forEachRemaining(row -> parsed.add(Integer.valueOf(row))); }
    catch (NumberFormatException e) { parsed.clear(); }
    rows.forEachRemaining(rejected::add);
  }

  void withoutATry(Iterator<String> rows, List<Integer> parsed, List<String> rejected) {
    rows.forEachRemaining(row -> parsed.add(Integer.valueOf(row)));
    // finding: [IteratorReuse] 'rows' was drained by forEachRemaining() on line 19, so nothing is left to read here (sure fix: collect the elements once, which holds them all in memory)
    rows.forEachRemaining(rejected::add);
  }
}

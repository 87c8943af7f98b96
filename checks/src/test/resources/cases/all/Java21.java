// release: 21
import java.util.*;
import java.util.stream.*;

class Java21 {
  sealed interface Shape {}

  record Box(List<String> labels, int size) implements Shape {}

  record Dot() implements Shape {}

  static int leavesInEveryArmThatRemoves(List<String> list, Shape shape) {
    for (String s : list) {
      switch (shape) {
        case Box(var labels, int size) when size > 0 && labels.contains(s) -> {
          list.remove(s);
          return size;
        }
        case Box box -> {}
        case Dot dot -> {}
      }
    }
    return 0;
  }

  // repaired: [x]
  static Object patternVariable() {
    Shape shape = new Box(new ArrayList<>(List.of("a", "b", "x")), 1);
    if (shape instanceof Box(List<String> labels, int size)) {
      for (String label : labels) {
        if (label.compareTo("x") < 0) {
          // finding: [MutationDuringIteration] 'labels' is changed by remove() while the loop on line 30 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
          labels.remove(label);
        }
      }
      return labels;
    }
    return null;
  }

  static long guardSpendsTheStream(Shape shape, Stream<String> names) {
    return switch (shape) {
      // finding: [StreamReuse] 'names' is already spent by count() on line 44; using it again throws IllegalStateException (suggested fix: collect the elements once, which holds them all in memory)
      case Box box when names.count() > 1 -> names.count();
      case null, default -> 0;
    };
  }

  // repaired: []
  static Object sequencedViews() {
    SequencedSet<String> set = new LinkedHashSet<>(List.of("a", "b", "c"));
    for (String s : set.reversed()) {
      // finding: [MutationDuringIteration] 'set' is changed by removeFirst() while the loop on line 52 iterates over it; the next step can throw ConcurrentModificationException (suggested fix: iterate over a copy)
      set.removeFirst();
    }
    return set;
  }
}

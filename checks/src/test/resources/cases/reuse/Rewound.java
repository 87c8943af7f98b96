import java.util.*;

class Rewound {
  void movedBack(ListIterator<String> names, List<String> out) {
    names.forEachRemaining(out::add);
    while (names.hasPrevious()) {
      names.previous();
    }
    names.forEachRemaining(out::add);
  }

  void leftAtTheEnd(ListIterator<String> names, List<String> out) {
    names.forEachRemaining(out::add);
    // finding: [IteratorReuse] 'names' was drained by forEachRemaining() on line 13, so nothing is left to read here; take a new iterator for each pass, or collect the elements once
    names.forEachRemaining(out::add);
  }
}

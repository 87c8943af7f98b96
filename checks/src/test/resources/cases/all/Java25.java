// release: 25
import module java.base;

class Sized {
  Sized(List<String> list) {
    for (String _ : list) {
      // finding: [MutationDuringIteration] 'list' is changed by add() while the loop on line 6 iterates over it; the next step can throw ConcurrentModificationException (sure fix: iterate over a copy)
      list.add("");
    }
    this(list.size());
  }

  Sized(int size) {}
}

final List<String> names = new ArrayList<>();

void main() {
  for (var name : names) {
    switch ((Object) name) {
      case String s when s.isEmpty() -> {
        // finding: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 19 iterates over it; the next step can throw ConcurrentModificationException (sure fix: remove through the iterator)
        names.remove(name);
      }
      case String _, Integer _ -> {}
      default -> IO.println(name);
    }
  }
  // finding: [MutationDuringIteration] 'names' is changed by clear() while forEach() on line 30 iterates over it, which can throw ConcurrentModificationException (suggested fix: iterate over a copy, which keeps what the loop removes)
  names.forEach(_ -> names.clear());
  var stream = names.stream();
  stream.forEach(_ -> {});
  // finding: [StreamReuse] 'stream' is already spent by forEach() on line 32; using it again throws IllegalStateException (sure fix: start afresh from the source)
  stream.count();
  for (var _ : new ArrayList<>(names)) {
    names.add("");
  }
}

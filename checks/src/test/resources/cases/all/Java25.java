// release: 25
import module java.base;

class Sized {
  Sized(List<String> list) {
    for (String _ : list) {
      // finding: [MutationDuringIteration] 'list' is changed by add() while the loop on line 6 iterates over it; the next step can throw ConcurrentModificationException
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
        // finding: [MutationDuringIteration] 'names' is changed by remove() while the loop on line 19 iterates over it; the next step can throw ConcurrentModificationException
        names.remove(name);
      }
      case String _, Integer _ -> {}
      default -> IO.println(name);
    }
  }
  // finding: [MutationDuringIteration] 'names' is changed by clear() while forEach() on line 30 iterates over it, which can throw ConcurrentModificationException
  names.forEach(_ -> names.clear());
  var stream = names.stream();
  stream.forEach(_ -> {});
  // finding: [StreamReuse] 'stream' is already spent by forEach() on line 32; using it again throws IllegalStateException (the fix holds all elements in memory)
  stream.count();
  for (var _ : new ArrayList<>(names)) {
    names.add("");
  }
}
